#pragma once

#include "engine/font/downloaded/soft_character.h"

namespace pcl {

/// Whether a font is one of TeX's. The dvilj drivers give each of them the same made-up pitch and height, and call
/// it Roman-8 whatever it holds.
bool isTexFont(const FontHeader& header);

/// What a character of such a font is, or 0 if that is not known.
char32_t texCharacter(std::uint32_t code, const SoftCharacter& character);

} // namespace pcl

#pragma once

#include "engine/font/glyph_cache.h"
#include "engine/font/resident/hp_metrics.h"
#include "engine/font/typeface.h"

#include <atomic>
#include <mutex>
#include <unordered_map>

namespace pcl {

class InstalledFont;

/// A printer's own font: HP's advance widths, with the shapes of an installed face fitted to them.
/// Its glyph numbers are Unicode code points.
class ResidentFont final : public Typeface {
public:
    /// `families` are the stand-ins, best first. Without `metrics`, the stand-in's widths are used.
    /// `thinning` is how much heavier their strokes are than HP's, in ems.
    ResidentFont(FontTraits traits, const HpMetrics* metrics, std::vector<std::string_view> families,
                 double thinning = 0);

    const FontTraits& traits() const override { return traits_; }
    std::optional<Character> character(std::uint32_t code, const SymbolSet& set) const override;
    double spaceWidth() const override;
    const StandIn* standIn() const override;

    GlyphImagePtr image(std::uint32_t glyph, double emWidth, double emHeight, int turns) const override;
    Path outline(std::uint32_t glyph) const override { return shape(glyph)->outline; }
    Box bounds(std::uint32_t glyph) const override;

private:
    struct Shape {
        Path outline;
        Box bounds;
        std::vector<Box> boxes; ///< The same shape, for a line-drawing character.
        double advance = 0;
    };

    std::optional<double> hpWidth(char32_t character) const;
    const InstalledFont* installed(std::string_view family) const;
    std::shared_ptr<const Shape> shape(char32_t character) const;
    Shape makeShape(char32_t character) const;

    FontTraits traits_;
    const HpMetrics* metrics_;
    std::vector<std::string_view> families_;
    double thinning_;
    std::uint64_t owner_ = newGlyphOwner();

    mutable std::once_flag searched_;
    mutable StandIn standIn_;
    mutable const InstalledFont* main_ = nullptr;
    mutable double heightScale_ = 1; ///< Makes the stand-in's capitals as tall as HP's.
    mutable std::mutex mutex_;
    mutable std::unordered_map<char32_t, std::shared_ptr<const Shape>> shapes_;
    /// The shapes of Latin 1 stay in `shapes_` for good, so that their bounds can be read without the lock.
    mutable std::array<std::atomic<const Shape*>, 256> latinShapes_{};
};

/// In the order in which a printer prefers them.
const std::vector<TypefacePtr>& residentFonts();

/// Whether a resident font is of this family, from any vendor.
bool isResidentTypeface(int family);

/// "4101 (CG Times)", or just the number of a family that is not resident.
std::string typefaceText(int family);

} // namespace pcl

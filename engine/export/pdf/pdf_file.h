// The structure of a PDF file, after ISO 32000-1, chapter 7.

#pragma once

#include "engine/base/bitmap.h"
#include "engine/platform/output_file.h"

#include <map>

namespace pcl {

/// A PDF of one or more pages. cairo is not used for it: it needs each image whole at four bytes a pixel, and cannot
/// give a long page a user unit.
class PdfFile {
public:
    /// Objects are known by their numbers.
    using Object = std::size_t;

    explicit PdfFile(const std::filesystem::path& path);

    /// A number for an object that is referred to before it is known. It must be defined before the end.
    Object reserve();
    /// `keys` are the entries of the object's dictionary.
    void define(Object object, const std::string& keys);
    Object addStream(const std::string& keys, Bytes data);
    Object addCompressed(const std::string& keys, std::string_view text);
    /// An image that is there already, such as the logo of a form, is not added again.
    Object addImage(const std::string& keys, Bytes data);
    /// `size` and `content` are in points.
    void addPage(Point size, std::string_view content, const std::string& resources);
    void commit();

private:
    void write(Bytes bytes);

    OutputFile file_;
    std::uint64_t written_ = 0;
    std::vector<std::uint64_t> offsets_; ///< Of objects 1 and on.
    Object pageList_ = reserve();
    std::vector<std::string> pages_;
    std::map<std::string, Object> images_;
    bool hasUserUnits_ = false;
};

/// How many points a unit of a page of this size has. Readers take no page of more than 14,400 units, or 200 inches.
double userUnitOf(Point size);

/// What an image's samples stand for.
enum class PdfSamples : std::uint8_t { BlackAndWhite, Colours, Stencil };

inline PdfSamples samplesOf(Depth depth) {
    return depth == Depth::Mono ? PdfSamples::BlackAndWhite : PdfSamples::Colours;
}

/// The dictionary of an image whose data are deflated rows.
std::string imageKeys(int width, int height, PdfSamples samples);

/// A stream that tells the characters of a font's codes, from `firstCode` on.
std::string unicodeMap(std::u32string_view characters, int firstCode);

} // namespace pcl

// The operators of a content stream, after ISO 32000-1, chapters 8 and 9.

#pragma once

#include "engine/base/affine.h"
#include "engine/export/pdf/pdf_file.h"

#include <optional>
#include <set>

namespace pcl {

/// A number as PDF has them, with no exponent and no needless zeros, and a blank after it.
std::string pdfNumber(double value, int decimals = 0);

std::string pdfMatrix(const Affine& map, int decimals);

/// The operators that trace a path.
std::string pdfPath(const Path& path, int decimals = 0);
std::string pdfBox(const Box& box);

/// A vector as it is seen by text that reads in that direction.
inline Point alongBaseline(Point vector, Point direction) {
    return {dot(vector, direction), dot(vector, normalOf(direction))};
}

/// A glyph of one of the file's fonts.
struct PdfGlyph {
    PdfFile::Object font = 0;
    std::uint8_t code = 0;
    int width = 0; ///< In thousandths of an em.
};

/// What is drawn on a page, with the resources that it names. It leaves out settings that change nothing.
class PdfContent {
public:
    enum class Resource : std::uint8_t { Font, Pattern, XObject };
    enum class Setting : std::uint8_t { Fill, Stroke, Pen, Font };

    /// Adds operators.
    void add(std::string_view operators);
    /// The same, unless they were the last for that setting.
    void set(Setting setting, const std::string& operators);
    void save();
    void restore();

    /// The name under which the content can use an object, with a blank after it.
    std::string nameOf(Resource kind, PdfFile::Object object);
    /// Draws an image whose pixels are those of `area`, and are taken to the content's space by `placement`.
    void addImage(PdfFile::Object image, const Affine& placement, Area area);
    /// Shows a glyph with an em of that size, reading in that direction. Glyphs that share a baseline become one
    /// string.
    void addGlyph(const PdfGlyph& glyph, Point origin, Point direction, Point em);

    /// Ends it.
    std::string_view operators();
    std::string resources() const;

private:
    struct Line {
        Point origin;
        Point direction;
        Point em;
        int reached = 0; ///< In thousandths of an em.
    };

    void endString();
    void endText();

    std::string text_;
    std::array<std::string, 4> settings_;
    std::array<std::set<PdfFile::Object>, 3> resources_;
    std::optional<Line> line_; ///< While a text object is open.
    PdfFile::Object font_ = 0; ///< While a string is open.
};

} // namespace pcl

#include "engine/samples/xl_sample.h"

#include "engine/base/affine.h"
#include "engine/codec/methods.h"
#include "engine/codec/row_encoder.h"
#include "engine/languages/pclxl/fonts/resident_names.h"
#include "engine/languages/pclxl/syntax/writer.h"

namespace pcl {
namespace {

using xl::Attribute;

/// The sample's drawing, in units of 1/600 inch.
class XlDrawing : public xl::Writer {
public:
    XlDrawing& colour(xl::Op source, Rgb colour) {
        set(Attribute::RGBColor, {1.0 * colour.red, 1.0 * colour.green, 1.0 * colour.blue}).op(source);
        return *this;
    }
    XlDrawing& brush(Rgb rgb) { return colour(xl::Op::SetBrushSource, rgb); }
    XlDrawing& pen(Rgb rgb, double width) {
        set(Attribute::PenWidth, width).op(xl::Op::SetPenWidth);
        return colour(xl::Op::SetPenSource, rgb);
    }
    XlDrawing& at(double x, double y) {
        set(Attribute::Point, {x, y}).op(xl::Op::SetCursor);
        return *this;
    }

    /// A printer does not space text by itself, so each step is worked out here from the font's widths.
    void print(std::string_view font, double size, std::string_view words, double degrees = 0) {
        constexpr SymbolSetId windowsLatin1 = symbolSetId(19, 'U');
        const TypefacePtr face = xl::residentFontNamed(font);
        const Point direction = unitAt(-degrees);
        std::vector<double> across;
        std::vector<double> down;
        for (const char letter : words) {
            const double width = face->character(letter, *residentSymbolSet(windowsLatin1))->advance * size;
            across.push_back(std::round(width * direction.x));
            down.push_back(std::round(width * direction.y));
        }
        text(Attribute::FontName, font).set(Attribute::CharSize, size).set(Attribute::SymbolSet, windowsLatin1);
        op(xl::Op::SetFont).text(Attribute::TextData, words);
        value(Attribute::XSpacingData, xl::Number::SInt16, xl::Layout::Array, across);
        if (degrees != 0)
            value(Attribute::YSpacingData, xl::Number::SInt16, xl::Layout::Array, down);
        op(xl::Op::Text);
    }
};

constexpr std::string_view xlBodyFont = "Arial           ";
constexpr std::string_view xlHeadingFont = "Arial         Bd";
constexpr Rgb xlBlue{30, 90, 170};

void defineXlLetterhead(XlDrawing& job) {
    XlDrawing form;
    form.header();
    form.brush(xlBlue).set(Attribute::NullPen, 0).op(xl::Op::SetPenSource);
    form.set(Attribute::BoundingBox, {450, 720, 4650, 740}).op(xl::Op::Rectangle);
    form.at(450, 650).print(xlHeadingFont, 200, "Sales by region");
    form.brush(black).at(450, 6200).print(xlBodyFont, 75, "The heading and this line come from a user stream.");
    job.text(Attribute::StreamName, "Letterhead").op(xl::Op::BeginStream);
    job.set(Attribute::StreamDataLength, static_cast<double>(form.bytes.size())).op(xl::Op::ReadStream);
    job.data(form.bytes).op(xl::Op::EndStream);
}

void addXlCharts(XlDrawing& job) {
    job.at(450, 1050).print(xlBodyFont, 100, "Shapes, a dashed curve, and text at an angle.");
    job.pen(white, 12);
    Point from{2050, 2050};
    for (const auto& [to, colour] :
         {std::pair{Point{700, 1500}, xlBlue}, {{1000, 2800}, {230, 150, 30}}, {{2050, 2050}, {60, 160, 90}}}) {
        job.brush(colour).set(Attribute::BoundingBox, {550, 1300, 2050, 2800});
        job.set(Attribute::StartPoint, {from.x, from.y}).set(Attribute::EndPoint, {to.x, to.y}).op(xl::Op::Pie);
        from = to;
    }
    job.pen(black, 8).set(Attribute::NullBrush, 0).op(xl::Op::SetBrushSource).op(xl::Op::NewPath);
    job.at(2600, 1300).set(Attribute::EndPoint, {2600, 2600}).op(xl::Op::LinePath);
    job.set(Attribute::EndPoint, {4650, 2600}).op(xl::Op::LinePath).op(xl::Op::PaintPath);
    job.pen({200, 40, 40}, 24).set(Attribute::LineCapStyle, 1).op(xl::Op::SetLineCap);
    job.set(Attribute::LineDashStyle, {70, 60}).op(xl::Op::SetLineDash).op(xl::Op::NewPath);
    job.at(2700, 2400).set(Attribute::ControlPoint1, {3300, 1200}).set(Attribute::ControlPoint2, {3800, 2700});
    job.set(Attribute::EndPoint, {4550, 1400}).op(xl::Op::BezierPath).op(xl::Op::PaintPath).op(xl::Op::NewPath);
    job.brush(black).set(Attribute::CharAngle, -40).op(xl::Op::SetCharAngle);
    double x = 2200;
    for (const char* season : {"Spring", "Summer", "Autumn", "Winter"})
        job.at(x += 500, 2720).print(xlBodyFont, 90, season, -40);
    job.set(Attribute::CharAngle, 0).op(xl::Op::SetCharAngle);
}

/// A sun over hills, in blocks of delta rows.
void addXlPicture(XlDrawing& job) {
    constexpr int width = 280;
    constexpr int height = 140;
    constexpr int blockRows = 35;
    constexpr int deltaRowMode = 3;
    job.at(450, 3500).print(xlBodyFont, 100, "An image in delta rows. F11 steps through it a row at a time.");
    job.at(450, 3700).set(Attribute::ColorMapping, 0).set(Attribute::ColorDepth, 2).set(Attribute::SourceWidth, width);
    job.set(Attribute::SourceHeight, height).set(Attribute::DestinationSize, {4200, 2100}).op(xl::Op::BeginImage);
    Buffer seed;
    Buffer block;
    Buffer encoded;
    for (int y = 0; y < height; ++y) {
        Buffer row;
        for (int x = 0; x < width; ++x) {
            const auto haze = static_cast<std::uint8_t>(140 + y / 12 * 9);
            const Rgb colour = y > 100 + 14 * std::sin(x / 28.0)  ? Rgb{60, 140, 70}
                               : std::hypot(x - 205, y - 50) < 26 ? Rgb{250, 210, 60}
                                                                  : Rgb{haze, 205, 245};
            row.insert(row.end(), {colour.red, colour.green, colour.blue});
        }
        encodeRow(method::deltaRow, row, seed, encoded);
        block.insert(block.end(),
                     {static_cast<std::uint8_t>(encoded.size()), static_cast<std::uint8_t>(encoded.size() / 256)});
        append(block, encoded);
        seed = row;
        if ((y + 1) % blockRows != 0)
            continue;
        job.set(Attribute::StartLine, y + 1 - blockRows).set(Attribute::BlockHeight, blockRows);
        job.set(Attribute::CompressMode, deltaRowMode).op(xl::Op::ReadImage).data(block);
        block.clear();
    }
    job.op(xl::Op::EndImage);
}

} // namespace

Buffer makeXlSample() {
    XlDrawing job;
    job.raw(asBytes("\033%-12345X@PJL SET RESOLUTION=600\r\n@PJL ENTER LANGUAGE=PCLXL\r\n")).header("2;1");
    job.set(Attribute::UnitsPerMeasure, {600, 600}).set(Attribute::Measure, 0).op(xl::Op::BeginSession);
    job.set(Attribute::SourceType, 0).set(Attribute::DataOrg, 1).op(xl::Op::OpenDataSource);
    defineXlLetterhead(job);
    job.set(Attribute::Orientation, 0).set(Attribute::MediaSize, 0).op(xl::Op::BeginPage);
    job.text(Attribute::StreamName, "Letterhead").op(xl::Op::ExecStream);
    addXlCharts(job);
    addXlPicture(job);
    job.op(xl::Op::EndPage).op(xl::Op::CloseDataSource).op(xl::Op::EndSession).raw(asBytes("\033%-12345X"));
    return std::move(job.bytes);
}

} // namespace pcl

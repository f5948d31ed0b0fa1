#include "engine/export/pdf/vector_pdf.h"

#include "engine/base/cancelling.h"
#include "engine/export/deflated_rows.h"
#include "engine/export/pdf/raster_stack.h"
#include "engine/render/mark_search.h"
#include "engine/render/paths/path_mask.h"
#include "engine/render/paths/stroke_edges.h"
#include "engine/render/tiles.h"

#include <fmt/core.h>

namespace pcl {
namespace {

std::string penOperators(const Stroke& stroke) {
    constexpr std::array caps{0, 1, 2, 0}; // PDF has no triangular ends, so those are added to butt ones.
    return fmt::format("{}w {} J {} j {}M ", pdfNumber(stroke.width, 2), caps[static_cast<std::size_t>(stroke.end)],
                       static_cast<int>(stroke.join), pdfNumber(std::max(stroke.mitreLimit, 1.0), 3));
}

/// Writes the marks of a page, in the units of the sheet.
class MarkWriter {
public:
    MarkWriter(const Page& page, const RenderOptions& options, PdfFile& file, PdfFonts& fonts, PdfInks& inks,
               PdfContent& content)
        : page_(page), options_(options), marks_(marksAt(page, options.until)), file_(file), fonts_(fonts), inks_(inks),
          content_(content) {}

    void write() {
        for (const PagePlan::Picture& picture : plan_.pictures()) {
            writeUpTo(picture.lastMark + 1);
            addPicture(picture);
        }
        writeUpTo(marks_.size());
        clipTo(none, std::nullopt);
        for (const Transcript& transcript : page_.transcripts)
            if (transcript.step <= options_.until.step)
                addGlyphs(transcript.text, false);
    }

private:
    void writeUpTo(std::size_t end) {
        end_ = end;
        while (next_ < end) {
            CancelScope::check();
            const bool pictured = plan_.isPictured(next_);
            const Mark& mark = marks_[next_++];
            const auto* text = std::get_if<TextShape>(&mark.shape);
            if (mark.definesClip)
                continue;
            if (!mark.bounds.empty() && !pictured)
                std::visit([&](const auto& shape) { add(shape, mark); }, mark.shape);
            else if (text != nullptr)
                addGlyphs(*text, false);
        }
    }

    void addPicture(const PagePlan::Picture& picture) {
        const Mark& last = marks_[picture.lastMark];
        const auto* raster = std::get_if<RasterShape>(&last.shape);
        RenderOptions then = options_;
        then.upright = false;
        then.until = std::min(then.until, {raster != nullptr ? page_.blocks[raster->block].lastStep : last.step});
        const PageImage image{.page = page_, .options = then, .area = picture.area, .shared = true};
        clipTo(none, std::nullopt);
        content_.addImage(
            file_.addImage(imageKeys(image.width(), image.height(), samplesOf(image.depth)), deflatedRows(image)),
            Affine::scaling(Point{1, 1} * (1 / options_.scale())), picture.area);
    }

    /// A clip can only be widened by restoring a state. The window's lies inside the mask's, as it changes more often.
    void clipTo(std::uint32_t clip, const std::optional<Box>& window) {
        if (clip == clip_ && window == window_)
            return;
        if (window_)
            content_.restore();
        if (clip != clip_ && clip_ != none)
            content_.restore();
        if (clip != clip_ && clip != none) {
            content_.save();
            for (std::uint32_t mask = clip; mask != none; mask = page_.clips[mask].parent)
                addClip(page_.clips[mask]);
        }
        if (window) {
            content_.save();
            content_.add(pdfBox(*window) + "W n\n");
        }
        clip_ = clip;
        window_ = window;
    }

    void addClip(const ClipMask& mask) {
        bool evenOdd = mask.exclusive;
        std::string outline = mask.exclusive ? pdfBox({0, 0, page_.size().x, page_.size().y}) : "";
        for (const Mark& mark : page_.marksOf(mask)) {
            const auto* path = std::get_if<PathShape>(&mark.shape);
            if (mark.bounds.empty())
                continue;
            if (path != nullptr && !mask.exclusive)
                content_.add(pdfBox(path->window) + "W n ");
            outline += path != nullptr ? pdfPath(path->path) : pdfBox(boxOfRule(mark));
            evenOdd = evenOdd || (path != nullptr && path->evenOdd);
        }
        content_.add((outline.empty() ? pdfBox({}) : outline) + (evenOdd ? "W* n\n" : "W n\n"));
    }

    /// The window, if anything within `reach` would show outside it.
    static std::optional<Box> cutTo(const Box& window, const Box& reach) {
        return reach.grown(-0.01).intersected(window) == reach.grown(-0.01) ? std::nullopt : std::optional(window);
    }

    /// As the printer rounds it to its dots.
    Box boxOfRule(const Mark& mark) const {
        Area pixels;
        forEachTile(page_, mark, options_, {}, [&pixels](const Tile& tile) { pixels = tile.area; });
        return toBox(pixels).scaled(1 / options_.scale());
    }

    void add(const RuleShape& /*rule*/, const Mark& mark) {
        clipTo(mark.clip, std::nullopt);
        if (inks_.select(mark.paint, stencilInk, PdfInks::Use::Fill, content_))
            content_.add(pdfBox(boxOfRule(mark)) + "f\n");
    }

    void add(const RasterShape& /*raster*/, const Mark& mark) {
        const std::size_t first = next_ - 1;
        RasterStack stack(page_, mark, options_);
        while (next_ < end_ && !plan_.isPictured(next_) && stack.add(marks_[next_]))
            ++next_;
        clipTo(mark.clip, cutTo(stack.bounds().grown(1 / options_.scale()), stack.imageBounds()));
        stack.write(plan_.isUntouched(stack.imageBounds(), first), file_, inks_, content_);
    }

    void add(const TextShape& text, const Mark& mark) {
        clipTo(mark.clip, std::nullopt);
        const bool paints = inks_.select(mark.paint, stencilInk, PdfInks::Use::Fill, content_);
        // Not every reader fills a Type 3 glyph with a pattern.
        for (std::size_t index = 0; paints && mark.paint.pattern && index < text.glyphs.size(); ++index)
            if (const Path outline = outlineOf(text, text.glyphs[index]); !outline.empty())
                content_.add(pdfPath(outline) + "f\n");
        addGlyphs(text, paints && !mark.paint.pattern);
    }

    void addGlyphs(const TextShape& text, bool shown) {
        if (const bool visible = text.emWidth >= 1 && text.emHeight >= 1; !visible)
            return;
        // poppler floods the page when a glyph without ink is shown in a pattern.
        if (!shown)
            inks_.select({}, stencilInk, PdfInks::Use::Fill, content_);
        for (const PlacedGlyph& placed : text.glyphs)
            if (shown || placed.character != 0)
                content_.addGlyph(fonts_.glyphFor(text, placed, shown), placed.origin, text.direction(),
                                  {text.emWidth, text.emHeight});
    }

    void add(const PathShape& shape, const Mark& mark) {
        std::optional<Stroke> stroke = strokeInPixels(shape, options_.scale());
        if (stroke)
            stroke->width /= options_.scale();
        clipTo(mark.clip, cutTo(shape.window, shape.path.bounds().grown(stroke ? stroke->reach() : 0)));
        if (shape.stroke) {
            addLines(shape.path, *stroke, mark.paint);
            return;
        }
        if (!inks_.select(mark.paint, stencilInk, PdfInks::Use::Fill, content_))
            return;
        // The border is one dot wide. It keeps a sliver from vanishing, but would hardly show in a pattern.
        const bool bordered =
            stroke && !mark.paint.pattern && inks_.select(mark.paint, stencilInk, PdfInks::Use::Stroke, content_);
        if (bordered)
            content_.set(PdfContent::Setting::Pen, penOperators(*stroke));
        content_.add(pdfPath(shape.path) + (bordered ? "B" : "f") + (shape.evenOdd ? "*\n" : "\n"));
    }

    void addLines(Path path, const Stroke& stroke, const Paint& paint) {
        if (stroke.end == Stroke::End::Triangle && inks_.select(paint, stencilInk, PdfInks::Use::Fill, content_))
            if (const Path tips = tipsOf(path, stroke, 1 / options_.scale()); !tips.empty())
                content_.add(pdfPath(tips) + "f\n");
        if (!inks_.select(paint, stencilInk, PdfInks::Use::Stroke, content_))
            return;
        content_.set(PdfContent::Setting::Pen, penOperators(stroke));
        // A dot is a very short line, which must not be rounded to none.
        const int decimals = stroke.end == Stroke::End::Butt && !stroke.skewed() ? 0 : 2;
        if (!stroke.skewed()) {
            content_.add(pdfPath(path, decimals) + "S\n");
            return;
        }
        const Affine pen{{}, stroke.xAxis, stroke.yAxis};
        for (Point& point : path.points)
            point = pen.source(point);
        content_.add(fmt::format("q {}cm {}S Q\n", pdfMatrix(pen, 9), pdfPath(path, decimals)));
    }

    const Page& page_;
    const RenderOptions& options_;
    std::span<const Mark> marks_;
    PagePlan plan_{page_, options_};
    PdfFile& file_;
    PdfFonts& fonts_;
    PdfInks& inks_;
    PdfContent& content_;
    std::size_t next_ = 0; ///< The marks that are to be written before the next picture.
    std::size_t end_ = 0;
    std::uint32_t clip_ = none;
    std::optional<Box> window_;
};

} // namespace

void VectorPdf::add(const Page& page, const RenderOptions& options) {
    const Projection projection(page, options.dpi, options.upright);
    const double pointsPerPixel = 72 / options.dpi;
    const Point size = Point{1.0 * projection.extent().width(), 1.0 * projection.extent().height()} * pointsPerPixel;
    const auto inPoints = [&](Point sheet) {
        const Point point = projection.toPicture(sheet) * pointsPerPixel;
        return Point{point.x, size.y - point.y};
    };
    const Point origin = inPoints({});
    const Affine placement{origin, (inPoints({inch, 0}) - origin) * (1 / inch),
                           (inPoints({0, inch}) - origin) * (1 / inch)};
    inks_.startPage(Affine::scaling(Point{1, 1} * (1 / userUnitOf(size))).after(placement), options.scale());

    PdfContent content;
    content.add(pdfMatrix(placement, 4) + "cm\n");
    MarkWriter(page, options, file_, fonts_, inks_, content).write();
    fonts_.forgetFaces();
    file_.addPage(size, content.operators(), content.resources());
}

void VectorPdf::commit() {
    fonts_.finish();
    file_.commit();
}

} // namespace pcl

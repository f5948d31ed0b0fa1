#include "engine/analyse/comparison/compare_picture.h"

#include "engine/analyse/comparison/compare_rows.h"
#include "engine/analyse/comparison/mismatch.h"
#include "engine/analyse/comparison/placed_rows.h"
#include "engine/base/cancelling.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/input/pictures/picture.h"
#include "engine/render/renderer.h"

#include <utility>

namespace pcl {
namespace {

/// The raster with the most rows, or null.
const RasterBlock* mainRaster(const Page& page) {
    const auto longest = std::ranges::max_element(page.blocks, {}, &RasterBlock::strips);
    return longest == page.blocks.end() ? nullptr : &*longest;
}

/// That of a page which is all raster. Any other page can be drawn at the picture's.
double comparingResolution(const Page& page, const SourcePicture& picture) {
    const bool allRaster = !page.blocks.empty() && page.blocks.size() == page.marks.size();
    double dpi = page.resolution > 0 && allRaster ? page.resolution
                 : allRaster                      ? mainRaster(page)->format->highestResolution()
                 : picture.dpi                    ? std::max({picture.dpi->x, picture.dpi->y, 1.0 * page.resolution})
                                                  : defaultResolution(page);
    const auto tooLarge = [&](Point size) {
        return size.x * size.y > limits::picturePixels || std::max(size.x, size.y) > limits::pictureSide;
    };
    while (tooLarge(page.size() * (dpi / inch)))
        dpi /= 2;
    return dpi;
}

bool isAllGrey(const Bitmap& picture) {
    const Bytes bytes = picture.bytes();
    for (std::size_t at = 0; picture.depth() == Depth::Rgb && at < bytes.size(); at += 3)
        if (bytes[at] != bytes[at + 1] || bytes[at] != bytes[at + 2])
            return false;
    return true;
}

/// One page of each. All pixels are those of the sheet, so turned that the rows of the job's raster run across it.
class PictureComparer {
public:
    PictureComparer(const Page& page, SourcePicture given)
        : page_(page), given_(std::move(given)), dpi_(comparingResolution(page, given_)),
          turns_(page.blocks.empty() ? 0 : mainRaster(page)->frame.turns & 3),
          print_(Renderer(page, {.dpi = dpi_}).render()), frame_(frameOn(toBox(print_.area()), turns_)) {
        if (turns_ != 0)
            print_ = print_.turned(-turns_ & 3);
    }

    void addTo(Comparison& comparison) {
        constexpr double squaresPerInch = 25;
        PixelMismatch exact = place();
        const std::string why = whyTones(exact);
        const Mismatch mismatch =
            why.empty() ? std::move(exact) : toneMismatch(overlay(), std::max(roundToInt(dpi_ / squaresPerInch), 8));
        const Point corner = frameOn(toBox(given_.pixels.area().moved(shift_.x, shift_.y)), layout_.turns).origin;
        comparison.fits.push_back({page_.number,
                                   {frame_.toSheet(corner) * (inch / dpi_), (layout_.turns + turns_) & 3},
                                   {dpi_ / layout_.scale.x, dpi_ / layout_.scale.y},
                                   why});
        if (mismatch.lines.empty())
            return;
        comparison.pages.push_back({page_.number, mismatch.pixels, roundToInt(dpi_),
                                    frame_.toSheet(toBox(mismatch.area)).scaled(inch / dpi_)});
        comparison.addRows(rowsOf(mismatch));
    }

private:
    Overlay overlay() const { return {print_, given_.pixels, shift_}; }

    /// Files often state no resolution or a wrong one, so that of the raster and that which fills the sheet are tried.
    std::vector<Layout> possibleLayouts() const {
        const int width = given_.pixels.width();
        const int height = given_.pixels.height();
        std::vector<Point> scales;
        if (given_.dpi)
            scales.push_back({dpi_ / given_.dpi->x, dpi_ / given_.dpi->y});
        scales.push_back({1, 1});
        if (const RasterBlock* raster = mainRaster(page_)) {
            scales.push_back(raster->pixel * (dpi_ / inch));
            for (const Component& component : raster->format->components)
                scales.push_back({dpi_ / component.xResolution, dpi_ / component.yResolution});
        }
        const double filling = std::round(dpi_ * std::max(width, height) / std::max(print_.width(), print_.height()));
        scales.push_back(Point{1, 1} * (dpi_ / std::max(filling, 1.0)));
        std::vector<Layout> layouts;
        for (const Point scale : scales) {
            const Point size{width * scale.x, height * scale.y};
            if (size.x * size.y > 2.0 * limits::picturePixels || std::max(size.x, size.y) > limits::pictureSide ||
                std::ranges::count(layouts, scale, &Layout::scale) > 0)
                continue;
            for (const int turns : {0, 2, 1, 3})
                layouts.push_back({scale, turns});
        }
        return layouts;
    }

    PixelMismatch place() {
        constexpr int fewestRows = 8;
        const Darkness print(print_);
        Darkness picture(given_.pixels);
        layout_ = likeliestLayout(print, picture, possibleLayouts());
        if (layout_.scale != Point{1, 1} || layout_.turns != 0) {
            given_.pixels = laidOut(std::move(given_.pixels), layout_);
            picture = Darkness(given_.pixels);
        }
        inkedRows_ = std::ranges::count_if(picture.rows(), [](float ink) { return ink > 0; });
        shift_ = likeliestShift(print, picture);
        PixelMismatch mismatch = pixelMismatch(overlay());
        if (mismatch.lines.empty() || print.inked().empty() || picture.inked().empty())
            return mismatch;
        // An encoder that loses a row moves all that follows. The top of the page shows where the picture began.
        const int top = print.inked().top;
        const Shift byTop{print.firstInk(top) - picture.firstInk(picture.inked().top), top - picture.inked().top};
        if (byTop == shift_)
            return mismatch;
        PixelMismatch fromTop = pixelMismatch({print_, given_.pixels, byTop});
        if (!fromTop.lines.empty() &&
            fromTop.lines.front().y < std::max(top + fewestRows, mismatch.lines.front().y + 1))
            return mismatch;
        shift_ = byTop;
        return fromTop;
    }

    bool jobIsHalftoned() const {
        const RasterBlock* raster = mainRaster(page_);
        return raster != nullptr && std::ranges::all_of(raster->format->components, [](const Component& component) {
                   return component.bitsPerPixel < 8;
               });
    }

    /// Whether solid ink is printed with fewer dots all over, as in a draft mode.
    bool isThinned(const PixelMismatch& exact) const {
        return exact.pixels == exact.inked.wrong && exact.inked.part() > 0.2 && exact.inked.part() < 0.9 &&
               exact.lines.size() * 4 > inkedRows_ * 3;
    }

    std::string whyTones(const PixelMismatch& exact) const {
        if (exact.lines.empty())
            return {};
        if (page_.blocks.size() != page_.marks.size() && page_.rows.size() < exact.lines.size())
            return "the printer draws this page, and its edges need not fall on the same pixels";
        if (std::ranges::any_of(page_.rows, [](const RowRecord& row) { return methodHas(row.method, Method::lossy); }))
            return "the job's compression is lossy";
        const bool lacksShades = exact.shades.all > 0 ? exact.shades.part() > 0.5 : isThinned(exact);
        if (lacksShades && !given_.halftoned && jobIsHalftoned())
            return "the job is halftoned and the picture is not";
        if (exact.coloured && isAllGrey(print_) && !print_.blank())
            return "the picture has colours and the job has none";
        const auto isWhole = [](double scale) { return std::abs(scale - std::round(scale)) < 1e-6; };
        const bool resampled = !isWhole(layout_.scale.x) || !isWhole(layout_.scale.y);
        if (resampled || (layout_.scale != Point{1, 1} && exact.lines.size() * 4 > inkedRows_))
            return "the job has another resolution than the picture";
        return {};
    }

    /// How likely it is that a plane makes the difference between two colours.
    static int blameOf(Colorant colorant, Rgb printed, Rgb given) {
        const std::array apart{std::abs(printed.red - given.red), std::abs(printed.green - given.green),
                               std::abs(printed.blue - given.blue)};
        switch (colorant) {
        case Colorant::Cyan:
        case Colorant::Red: return apart[0];
        case Colorant::Magenta:
        case Colorant::Green: return apart[1];
        case Colorant::Yellow:
        case Colorant::Blue: return apart[2];
        case Colorant::Black: return std::ranges::min(apart) * 2;
        default: return std::ranges::max(apart) / 2;
        }
    }

    std::vector<RowDifference> rowsOf(const Mismatch& mismatch) const {
        const PlacedRows placed(page_, dpi_);
        std::vector<RowDifference> rows;
        const PlacedRows::Entry* latest = nullptr;
        for (const Mismatch::Line& line : mismatch.lines) {
            const auto blame = [&](const PlacedRows::Entry* row) {
                return std::pair(line.x + 1 > row->box.left && line.x < row->box.right,
                                 blameOf(page_.componentOf(*row->record).colorant, print_.pixel(line.x, line.y),
                                         overlay().wanted(line.x, line.y)));
            };
            const std::vector<const PlacedRows::Entry*> planes = placed.along(turns_, line.y + 0.5);
            if (planes.empty()) {
                rows.push_back({page_.number, line.y});
            } else if (const auto* row = std::ranges::max(planes, {}, blame); std::exchange(latest, row) != row) {
                const auto x = rows.size() < rowsWithOpcodes ? std::optional<double>(line.x) : std::nullopt;
                rows.push_back({page_.number, PlacedRows::lineOf(*row), placed.describe(*row, x)});
            }
        }
        return rows;
    }

    const Page& page_;
    SourcePicture given_; ///< Once it is placed, scaled and turned as the print is.
    double dpi_;
    int turns_;
    Bitmap print_;
    Frame frame_; ///< Of the print, on the sheet's pixels.
    Layout layout_;
    Shift shift_;
    std::size_t inkedRows_ = 0; ///< Of the picture.
};

} // namespace

Point PictureFit::corner() const {
    const Point perInch = frame.turns % 2 == 0 ? dpi : Point{dpi.y, dpi.x};
    return {1.0 * roundToInt(frame.origin.x * perInch.x / inch), 1.0 * roundToInt(frame.origin.y * perInch.y / inch)};
}

std::string PictureFit::words() const {
    constexpr std::array turned{"", ", turned a quarter to the left", ", upside down",
                                ", turned a quarter to the right"};
    const std::string resolution = numberText(dpi.x) + (dpi.x == dpi.y ? "" : " x " + numberText(dpi.y));
    return fmt::format("The picture has {} dpi, and its corner lies at pixel {}, {} of the sheet{}. {}", resolution,
                       corner().x, corner().y, turned[frame.turns & 3],
                       why.empty() ? "Each pixel was compared."
                                   : "Tones were compared, not pixels, since " + why + ".");
}

Comparison compareWithPicture(const Job& job, const Source& pictures, const Progress& progress) {
    const PictureReader next = readPictures(pictures.bytes);
    Comparison comparison;
    std::uint64_t done = 0;
    const CancelScope scope(progress, done, job.pageCount());
    for (int number = 1;; done = std::min(number++, job.pageCount())) {
        std::optional<SourcePicture> picture = next();
        const PagePtr page = number <= job.printedPages() ? job.decodePage(number) : nullptr;
        // One picture is compared with the first page alone, since most formats cannot hold more.
        if (!picture && (!page || comparison.fits.size() == 1))
            return comparison;
        if (picture && page) {
            PictureComparer(*page, std::move(*picture)).addTo(comparison);
            continue;
        }
        comparison.pages.push_back({.page = number, .note = page ? "only in A" : "only in B"});
        if (page)
            comparison.addRows(rowsOnlyIn(*page, &RowDifference::a));
    }
}

PagePtr pictureAsPage(const Source& pictures, const PictureFit& fit, const Page& printed) {
    const PictureReader next = readPictures(pictures.bytes);
    for (int number = 1; number < fit.page; ++number)
        next();
    const Bitmap pixels = next().value_or(SourcePicture{}).pixels;
    const bool mono = pixels.depth() == Depth::Mono;
    const ImageConfiguration rgb{.simpleColour = 0, .encoding = ImageConfiguration::Encoding::DirectByPixel};
    const Point pixel{inch / fit.dpi.x, inch / fit.dpi.y};
    const auto page = std::make_shared<Page>();
    page->source = printed.source;
    page->device = printed.device;
    page->number = printed.number;
    page->sheet = printed.sheet;
    page->state = printed.state;
    page->resolution = printed.resolution;
    page->coloured = !mono;
    page->steps.emplace_back();
    RasterBlock& block = page->blocks.emplace_back();
    block.format = std::make_shared<const RasterFormat>(formatOf(
        mono ? ImageConfiguration{} : rgb, std::max(roundToInt(fit.dpi.x), 1), std::max(roundToInt(fit.dpi.y), 1)));
    block.frame = fit.frame;
    // A raster may start between two of its own pixels, which shows when both are drawn more finely.
    if (const RasterBlock* raster = mainRaster(printed)) {
        const int dpi = raster->format->highestResolution();
        const Point drawnAt = inPixels(raster->frame, dpi / inch).origin * (inch / dpi);
        block.frame.origin = block.frame.origin + raster->frame.origin - drawnAt;
    }
    block.pixel = pixel;
    block.fillWidth = block.dataWidth = pixel.x * pixels.width();
    block.clip = page->sheet.box();
    block.strips = pixels.height();
    block.endRow = pixels.height();
    for (int y = 0; y < pixels.height(); ++y) {
        const bool repeats = y > 0 && std::equal(pixels.row(y - 1), pixels.row(y), pixels.row(y));
        const void* row = repeats
                              ? page->rows.back().pixels
                              : std::memcpy(page->rowStore.allocate(pixels.stride()), pixels.row(y), pixels.stride());
        const auto size = static_cast<std::uint32_t>(pixels.stride());
        page->rows.push_back(
            {.pixels = static_cast<const std::uint8_t*>(row), .stored = size, .decoded = size, .strip = y});
    }
    const Box bounds = block.stripBox(0, block.strips, block.fillWidth).intersected(block.clip);
    page->marks.push_back({.shape = RasterShape{}, .bounds = bounds});
    page->markBoxes.push_back(bounds.as<float>());
    return page;
}

} // namespace pcl

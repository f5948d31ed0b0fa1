#include "engine/samples/raster_samples.h"

#include "engine/codec/row_decoder.h"
#include "engine/codec/row_encoder.h"
#include "engine/job/job.h"
#include "engine/render/renderer.h"
#include "engine/samples/page_writer.h"

#include <utility>

namespace pcl {
namespace {

constexpr int colourDpi = 300;
constexpr int chartWidth = 2400;
constexpr int chartHeight = 2800;

/// The logical page of a job, drawn as a driver would draw an application's page.
Bitmap drawn(const PageWriter& writer, int dpi) {
    const PagePtr page = indexedJob(sourceFromBytes(writer.bytes(), "sample"))->decodePage(1);
    const int factor = dpi / colourDpi;
    Bitmap picture;
    Renderer(*page, {.dpi = 1.0 * dpi})
        .render(Area{0, 0, chartWidth * factor, chartHeight * factor}.moved(75 * factor, 150 * factor), picture);
    return picture.converted(Depth::Mono);
}

/// How much of an ink the chart has at a pixel, 0 to 1: three discs that overlap, and seven ramps.
double chartInk(int ink, int x, int y) {
    constexpr int rampTop = 1750;
    constexpr int rampPitch = 130;
    if (y >= rampTop) {
        constexpr std::array mixes{1U, 2U, 4U, 6U, 5U, 3U, 7U};
        const std::size_t ramp = (y - rampTop) / rampPitch;
        const bool inside = ramp < mixes.size() && (y - rampTop) % rampPitch < 100 && x >= 500 && x < 2250;
        return inside && (mixes[ramp] >> ink & 1U) != 0 ? (x - 500) / 1750.0 : 0;
    }
    static const std::array<Point, 3> centres{{{1200, 870}, {970, 1250}, {1430, 1250}}};
    const Point offset = Point{1.0 * x, 1.0 * y} - centres[ink];
    return offset.x * offset.x + offset.y * offset.y < 380 * 380 ? 0.85 : 0;
}

Bitmap ditheredInk(int ink) {
    // The thresholds of an 8 x 8 ordered dither: the bits of x ^ y and of y, interleaved and reversed.
    const auto threshold = [](unsigned x, unsigned y) {
        unsigned rank = 0;
        for (unsigned bit = 0; bit < 3; ++bit)
            rank = rank << 2U | ((x ^ y) >> bit & 1U) << 1U | (y >> bit & 1U);
        return (rank + 0.5) / 64;
    };
    Bitmap plane(chartWidth, chartHeight);
    for (int y = 450; y < chartHeight; ++y)
        for (int x = 500; x < 2250; ++x)
            if (const double amount = chartInk(ink, x, y); amount > 0 && amount > threshold(x + ink * 3, y))
                setBit(plane.row(y), x);
    return plane;
}

Bytes rowOf(const Bitmap& plane, int y) {
    return y < 0 ? Bytes{} : Bytes(plane.row(y), plane.stride());
}

/// Sends rows in whichever of two methods is shorter.
class RowSender {
public:
    RowSender(PageWriter& writer, int deltaMethod) : writer_(writer), deltaMethod_(deltaMethod) {}

    void send(Bytes row, Bytes seed, char letter) {
        encodeRow(method::packBits, row, seed, packed_);
        encodeRow(deltaMethod_, row, seed, delta_);
        const int shorter = packed_.size() < delta_.size() ? method::packBits : deltaMethod_;
        if (packed_.size() != delta_.size() && std::exchange(method_, shorter) != shorter)
            writer_.add(fmt::format("\033*b{}M", method_));
        writer_.addData("*b", letter, method_ == deltaMethod_ ? delta_ : packed_);
    }

private:
    PageWriter& writer_;
    int deltaMethod_;
    int method_ = method::packBits;
    Buffer packed_;
    Buffer delta_;
};

Bitmap chartLettering() {
    PageWriter page;
    page.add("\033E").heading(150, 200, 30, "Colour test page");
    page.text(150, 300, 12, "Black at 600 dpi, and cyan, magenta and yellow at 300 dpi, under Configure Raster Data.");
    page.rule(150, 350, 2100, 4);
    int y = 1815;
    for (const char* name : {"Cyan", "Magenta", "Yellow", "Red", "Green", "Blue", "All three"})
        page.text(150, std::exchange(y, y + 130), 12, name);
    page.text(150, 2760, 10, "Step through its rows with F11, or click the page to find the command that drew there.");
    return drawn(page, 2 * colourDpi);
}

} // namespace

Buffer makeInkjetSample() {
    const Bitmap lettering = chartLettering();
    const std::array colours{ditheredInk(0), ditheredInk(1), ditheredInk(2)};
    PageWriter job;
    job.openJob("Colour test page").add("\033&l2a1h0M\033*o0M");
    job.addData("*g", 'W',
                Buffer{2, 4, 2, 88, 2, 88, 0, 2, 1, 44, 1, 44, 0, 2, 1, 44, 1, 44, 0, 2, 1, 44, 1, 44, 0, 2});
    job.add(fmt::format("\033*r{}S\033*p0x0Y\033*r1A\033*b2M", chartWidth));
    RowSender sender(job, method::replacementDelta);
    const auto isBlank = [](Bytes row) { return allBytesAre(row, 0); };
    for (int y = 0, skipped = 0; y < chartHeight; ++y) {
        const std::array rows{rowOf(lettering, 2 * y), rowOf(lettering, 2 * y + 1), rowOf(colours[0], y),
                              rowOf(colours[1], y), rowOf(colours[2], y)};
        if (std::ranges::all_of(rows, isBlank)) {
            ++skipped;
            continue;
        }
        if (skipped > 0)
            job.add(fmt::format("\033*b{}Y", std::exchange(skipped, 0)));
        sender.send(rows[0], rowOf(lettering, 2 * y - 1), 'V');
        sender.send(rows[1], rows[0], 'V');
        for (std::size_t ink = 0; ink < colours.size(); ++ink)
            sender.send(rows[2 + ink], rowOf(colours[ink], y - 1), ink == 2 ? 'W' : 'V');
    }
    return job.add("\033*rC\f").closeJob().bytes();
}

Buffer makeStreakSample() {
    PageWriter page;
    page.add("\033E").heading(150, 250, 28, "Delivery note").rule(150, 320, 2100, 6);
    int y = 450;
    for (const char* line :
         {"12 reams of copy paper, A4", "3 toner cartridges, black", "1 maintenance kit", "40 boxes of labels"})
        page.text(150, std::exchange(y, y + 110), 14, line);
    page.rule(1750, 760, 160, 40).heading(150, 1300, 14, "Received in good order").rule(150, 1500, 900, 3);
    const Bitmap picture = drawn(page, colourDpi);

    PageWriter job;
    job.openJob("Delivery note").add(fmt::format("\033&l2A\033*t300R\033*r{}S\033*p0x0Y\033*r1A\033*b3M", chartWidth));
    Buffer encoded;
    for (int row = 0; row < 1600; ++row) {
        // The bug: just below the black box, the encoder forgets the right end of its seed, and so leaves it standing.
        const Bytes seed = rowOf(picture, row - 1);
        encodeRow(method::deltaRow, rowOf(picture, row), row == 800 ? slice(seed, 0, 236) : seed, encoded);
        job.addData("*b", 'W', encoded);
    }
    return job.add("\033*rC\f").closeJob().bytes();
}

} // namespace pcl

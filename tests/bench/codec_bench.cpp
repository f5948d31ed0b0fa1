// Usage: codec-bench [BENCHMARK OPTIONS] MONO-JOB METHOD-10-JOB [JOB TO INDEX]...
// Rates are of decoded bytes for the codecs, and of the job's bytes for indexing.

#include "engine/codec/ccitt_reader.h"
#include "engine/codec/row_decoder.h"
#include "engine/codec/row_encoder.h"
#include "engine/job/job.h"
#include "engine/render/renderer.h"

#include <benchmark/benchmark.h>
#include <tiffio.h>

#include <cstdio>
#include <cstring>

namespace {

using namespace pcl;

/// The rows of the job's first page that have ink; blank ones would flatter every codec.
std::vector<Buffer> inkedRows(const char* path) {
    const Bitmap picture =
        Renderer(*indexedJob(openSource(path))->decodePage(1), {.dpi = 600}).render().converted(Depth::Mono);
    std::vector<Buffer> rows;
    for (int y = 0; y < picture.height(); ++y)
        if (const Bytes row(picture.row(y), picture.stride()); !allBytesAre(row, 0))
            rows.emplace_back(row.begin(), row.end());
    return rows;
}

void measure(const std::string& name, std::size_t bytes, const std::function<void()>& work) {
    benchmark::RegisterBenchmark(name.c_str(), [=](benchmark::State& state) {
        while (state.KeepRunning()) {
            work();
            benchmark::ClobberMemory();
        }
        state.SetBytesProcessed(state.iterations() * static_cast<std::int64_t>(bytes));
    })->UseRealTime();
}

void measureRowMethod(int number, const std::vector<Buffer>& encoded, std::size_t rowBytes) {
    measure(fmt::format("method {}", number), encoded.size() * rowBytes, [=, row = Buffer(rowBytes)]() mutable {
        for (const Buffer& data : encoded)
            benchmark::DoNotOptimize(decodeRow(number, data, row));
    });
}

Buffer faxEncoded(std::vector<Buffer> rows, int number) {
    const std::filesystem::path path = std::filesystem::temp_directory_path() / "pclscope-bench.tif";
    TIFF* tiff = TIFFOpen(path.c_str(), "w");
    TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, static_cast<int>(rows.front().size() * 8));
    TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, static_cast<int>(rows.size()));
    TIFFSetField(tiff, TIFFTAG_ROWSPERSTRIP, static_cast<int>(rows.size()));
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISWHITE);
    TIFFSetField(tiff, TIFFTAG_COMPRESSION, number == method::group4 ? COMPRESSION_CCITTFAX4 : COMPRESSION_CCITTFAX3);
    if (number == method::group3TwoDimensional)
        TIFFSetField(tiff, TIFFTAG_GROUP3OPTIONS, GROUP3OPT_2DENCODING);
    for (std::size_t y = 0; y < rows.size(); ++y)
        TIFFWriteScanline(tiff, rows[y].data(), static_cast<std::uint32_t>(y), 0);
    TIFFClose(tiff);
    tiff = TIFFOpen(path.c_str(), "r");
    Buffer data(TIFFRawStripSize(tiff, 0));
    TIFFReadRawStrip(tiff, 0, data.data(), std::ssize(data));
    TIFFClose(tiff);
    std::filesystem::remove(path);
    return data;
}

void measureMonoCodecs(const std::vector<Buffer>& rows) {
    const std::size_t rowBytes = rows.front().size();
    measure("memcpy", rows.size() * rowBytes, [=, row = Buffer(rowBytes)]() mutable {
        for (const Buffer& data : rows)
            benchmark::DoNotOptimize(std::memcpy(row.data(), data.data(), rowBytes));
    });
    for (const int number : encodableMethods) {
        std::vector<Buffer> encoded(rows.size());
        for (std::size_t y = 0; y < rows.size(); ++y)
            encodeRow(number, rows[y], y == 0 ? Bytes{} : rows[y - 1], encoded[y]);
        measureRowMethod(number, encoded, rowBytes);
    }
    for (const int number : {method::group3, method::group3TwoDimensional, method::group4})
        measure(fmt::format("method {}", number), rows.size() * rowBytes, [=, data = faxEncoded(rows, number)] {
            CcittReader reader(number, data, rowBytes * 8);
            Buffer row(rowBytes);
            for (Buffer previous(rowBytes); reader.next(row, previous) == CcittReader::Status::Row;)
                row.swap(previous);
        });
}

void measureRgbDelta(const char* path) {
    const PagePtr page = indexedJob(openSource(path))->decodePage(1);
    std::vector<Buffer> encoded;
    std::size_t rowBytes = 0;
    for (const RowRecord& row : page->rows) {
        if (row.method != method::rgbDelta || row.encoded == 0)
            continue;
        encoded.emplace_back(row.payload(page->job()).begin(), row.payload(page->job()).end());
        rowBytes = std::max<std::size_t>(rowBytes, row.decoded);
    }
    measureRowMethod(method::rgbDelta, encoded, rowBytes);
}

} // namespace

int main(int argc, char** argv) try {
    benchmark::Initialize(&argc, argv);
    if (argc < 3)
        throw Failure("usage: codec-bench MONO-JOB METHOD-10-JOB [JOB TO INDEX]...");
    measureMonoCodecs(inkedRows(argv[1]));
    measureRgbDelta(argv[2]);
    for (const char* path : std::span(argv + 3, argv + argc))
        measure("index " + std::filesystem::path(path).stem().string(), openSource(path)->bytes.size(),
                [path] { benchmark::DoNotOptimize(indexedJob(openSource(path))); });
    benchmark::RunSpecifiedBenchmarks();
} catch (const std::exception& failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return 2;
}

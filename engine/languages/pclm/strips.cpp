#include "engine/languages/pclm/strips.h"

#include "engine/base/text.h"
#include "engine/codec/jpeg.h"
#include "engine/codec/row_decoder.h"
#include "engine/input/archive/gzip.h"

#include <libdeflate.h>

namespace pcl::pclm {
namespace {

Unpacked inflated(Bytes data, std::size_t most) {
    // Deflate cannot make more of its bytes than this.
    constexpr std::size_t bestRatio = 1032;
    const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> inflater(
        libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
    if (!inflater)
        throw std::bad_alloc();
    Unpacked result{Buffer(std::min(most, data.size() * bestRatio))};
    std::size_t size = 0;
    const libdeflate_result status = libdeflate_zlib_decompress(inflater.get(), data.data(), data.size(),
                                                                result.bytes.data(), result.bytes.size(), &size);
    if (status == LIBDEFLATE_SUCCESS) {
        result.bytes.resize(size);
        return result;
    }
    // zlib is slower, but gives what it can of data that is damaged or too long.
    const Unwrapped part = inflateBare(slice(data, 2), most);
    return {{part.bytes.begin(), part.bytes.end()},
            status == LIBDEFLATE_INSUFFICIENT_SPACE ? "it decodes to more than its size" : "its Flate data is damaged"};
}

/// PackBits, but that the code 128 ends the data.
Unpacked runsUndone(Bytes data, std::size_t most) {
    constexpr std::uint8_t endOfData = 128;
    std::size_t end = 0;
    while (end < data.size() && data[end] != endOfData)
        end += data[end] < endOfData ? data[end] + 2 : 2;
    Unpacked result{Buffer(std::min(most, data.size() * 64))};
    const std::size_t extent = decodeRow(method::packBits, slice(data, 0, end), result.bytes).extent;
    result.bytes.resize(std::min(extent, result.bytes.size()));
    result.fault = extent > most ? "it decodes to more than its size" : "";
    return result;
}

Shared<Palette> greysOf(int bits) {
    Palette palette{.entries = {}};
    for (int level = 0, highest = (1 << bits) - 1; level <= highest; ++level) {
        const auto grey = static_cast<std::uint8_t>(level * 255 / highest);
        palette.entries.push_back({grey, grey, grey});
    }
    return Shared(std::move(palette));
}

} // namespace

std::optional<int> methodOf(const Object& stream) {
    static constexpr auto filters =
        std::to_array<std::pair<std::string_view, int>>({{"", method::unencoded},
                                                         {"/FlateDecode", method::flate},
                                                         {"/RunLengthDecode", method::pdfRuns},
                                                         {"/DCTDecode", method::jpeg}});
    const auto* found = std::ranges::find(filters, stream.filter(), &std::pair<std::string_view, int>::first);
    const bool predicts = Dictionary(stream.dictionary["/DecodeParms"]).whole("/Predictor") > 1;
    return found == filters.end() || predicts ? std::nullopt : std::optional(found->second);
}

Unpacked unpacked(Bytes data, int method, std::size_t most) {
    if (method == method::flate)
        return inflated(data, most);
    if (method == method::pdfRuns)
        return runsUndone(data, most);
    data = slice(data, 0, most);
    return {{data.begin(), data.end()}};
}

std::optional<StripDecoder::Picture> StripDecoder::pictureOf(const Object& strip) {
    const Dictionary& keys = strip.dictionary;
    const std::string_view colours = keys["/ColorSpace"];
    const bool grey = colours == "/DeviceGray" || colours.find("/CalGray") != std::string_view::npos;
    const Picture picture{keys.whole("/Width"), keys.whole("/Height"), grey ? 1 : 3, keys.whole("/BitsPerComponent", 8),
                          methodOf(strip).value_or(-1)};
    const bool packed =
        grey && picture.method != method::jpeg && (picture.bits == 1 || picture.bits == 2 || picture.bits == 4);
    const char* fault = nullptr;
    if (picture.width <= 0 || picture.height <= 0)
        fault = "it has no /Width or no /Height";
    else if (picture.method < 0)
        fault = "its /Filter is not Flate with no predictor, run-length or JPEG";
    else if ((picture.bits != 8 && !packed) || colours == "/DeviceCMYK" ||
             colours.find("/Indexed") != std::string_view::npos)
        fault = "its pixels are neither grey nor 24-bit RGB";
    if (fault != nullptr) {
        recorder_.report(ProblemId::PclmInvalid, "The strip is not drawn: {}.", fault);
        return std::nullopt;
    }
    const Page& page = *recorder_.page();
    const std::uint64_t cost = (picture.rowBytes() + sizeof(RowRecord)) * picture.height;
    if (picture.rowBytes() > limits::rasterRowBytes || page.memoryBytes() + cost > limits::pageBytes ||
        page.decodedBytes + cost > limits::repeatedRowBytes) {
        recorder_.report(ProblemId::LimitExceeded,
                         "A strip of {} x {} pixels takes the page's rows past the limit of {}.", picture.width,
                         picture.height, sizeText(limits::pageBytes));
        return std::nullopt;
    }
    return picture;
}

void StripDecoder::draw(const Object& strip, const Affine& place, const Box& sheet) {
    const std::optional<Picture> picture = pictureOf(strip);
    if (!picture)
        return;
    const Point pixel{lengthOf(place.xAxis) / picture->width, lengthOf(place.yAxis) / picture->height};
    const bool hasSize = std::min(pixel.x, pixel.y) > 1e-3 && std::max(pixel.x, pixel.y) < 1e6;
    if (!place.keepsBoxes() || !hasSize) {
        recorder_.report(ProblemId::PclmInvalid,
                         "The strip is not drawn: the page mirrors it, slants it or gives it no size.");
        return;
    }
    if (!strip.dictionary["/Decode"].empty() || !strip.dictionary["/SMask"].empty() ||
        !strip.dictionary["/Mask"].empty())
        recorder_.report(ProblemId::PclmInvalid, "The strip has a mask or a /Decode array, which is left out here.");
    prepareBlock(*picture, place, sheet);
    decode(*picture, *strip.stream);
    Page& page = *recorder_.page();
    RasterBlock& block = page.blocks.back();
    block.endRow = static_cast<RowIndex>(page.rows.size());
    block.lastStep = recorder_.step();
    page.marks[block.mark].bounds = block.stripBox(0, block.strips, block.fillWidth).intersected(sheet);
}

void StripDecoder::prepareBlock(const Picture& picture, const Affine& place, const Box& sheet) {
    Page& page = *recorder_.page();
    const Frame frame{place.origin, place.nearestTurns()};
    const Point size{lengthOf(place.xAxis) / picture.width, lengthOf(place.yAxis) / picture.height};
    const auto dpi = [](double length) { return std::clamp(roundToInt(inch / length), 1, limits::resolution); };
    // A matrix has few digits, so a pixel that is within a hair of a whole resolution's is taken to be that.
    const auto snapped = [&](double length) {
        return std::abs(length * dpi(length) / inch - 1) < 1e-4 ? inch / dpi(length) : length;
    };
    const Point pixel{snapped(size.x), snapped(size.y)};
    const int depth = picture.components * picture.bits;
    if (!page.blocks.empty()) {
        const RasterBlock& above = page.blocks.back();
        if (above.frame.turns == frame.turns && above.pixel == pixel && above.sourceWidth == picture.width &&
            above.format->components.front().bitsPerPixel == depth &&
            lengthOf(above.frame.toSheet(Point{0, above.strips * pixel.y}) - frame.origin) < pixel.y / 4)
            return;
    }
    const bool rgb = picture.components == 3;
    RasterFormat format{.mixing = rgb ? RasterFormat::Mixing::Layers : RasterFormat::Mixing::Palette,
                        .components = {{.colorant = rgb ? Colorant::Rgb : Colorant::Index,
                                        .xResolution = dpi(pixel.x),
                                        .yResolution = dpi(pixel.y),
                                        .bitsPerPixel = depth}}};
    format.layOut();
    page.blocks.push_back({.format = std::make_shared<const RasterFormat>(std::move(format)),
                           .frame = frame,
                           .pixel = pixel,
                           .fillWidth = pixel.x * picture.width,
                           .dataWidth = pixel.x * picture.width,
                           .clip = sheet,
                           .sourceWidth = picture.width,
                           .mark = static_cast<std::uint32_t>(page.marks.size()),
                           .firstRow = static_cast<RowIndex>(page.rows.size()),
                           .firstStep = recorder_.step()});
    // White covers in PDF. That takes longer to draw, and matters only where there is something to cover.
    const Paint paint{.sourceOpaque = page.blocks.size() > 1,
                      .palette = rgb ? Shared<Palette>() : greysOf(picture.bits)};
    recorder_.addMark({.shape = RasterShape{static_cast<std::uint32_t>(page.blocks.size() - 1)}, .paint = paint}, {});
    page.markBytes += sizeof(RasterBlock) + sizeof(RasterFormat);
    // HPLIP squeezes a whole blank strip into the last few rows, which says nothing of the page's resolution.
    page.resolution = std::max({page.resolution, dpi(pixel.x), page.blocks.size() > 1 ? 0 : dpi(pixel.y)});
    page.coloured = page.coloured || depth > 1;
}

void StripDecoder::decode(const Picture& picture, Bytes data) {
    const std::size_t rowBytes = picture.rowBytes();
    int rows = 0;
    std::string fault;
    if (picture.method == method::jpeg) {
        const JpegResult result =
            decodeJpeg(data, picture.components == 3 ? JpegColours::Rgb : JpegColours::Grey, picture.height,
                       [&](const JpegRow& row) {
                           addRow(slice(row.pixels, 0, rowBytes), data.subspan(row.offset, row.length), picture);
                       });
        rows = result.rows;
        const int width = jpegHeader(data).value_or(JpegHeader{picture.width}).width;
        fault = width != picture.width ? fmt::format("its JPEG is {} pixels wide, not {}", width, picture.width)
                                       : result.fault;
    } else {
        const std::pair form(picture.method, rowBytes * picture.height);
        if (form != latestForm_ || !std::ranges::equal(data, latestData_))
            latest_ = unpacked(data, form.first, form.second);
        latestForm_ = form;
        latestData_ = data;
        rows = static_cast<int>(latest_.bytes.size() / rowBytes);
        fault = latest_.fault;
        // The codes run on from row to row, so each row is given an equal share of them.
        for (std::size_t row = 0, count = rows; row < count; ++row)
            addRow(slice(latest_.bytes, row * rowBytes, rowBytes),
                   data.first(data.size() * (row + 1) / count).subspan(data.size() * row / count), picture);
    }
    if (rows < picture.height || !fault.empty())
        recorder_.report(ProblemId::BlockInvalid, "The strip gives {} of its {}{}{}.", rows,
                         counted(picture.height, "row"), fault.empty() ? "" : ": ", displayable(fault));
}

void StripDecoder::addRow(Bytes pixels, Bytes encoded, const Picture& picture) {
    Page& page = *recorder_.page();
    const Bytes kept = withoutTrailingZeros(pixels);
    RowRecord row{.offset = static_cast<Offset>(encoded.data() - page.job().data()),
                  .stored = static_cast<std::uint32_t>(kept.size()),
                  .encoded = static_cast<std::uint32_t>(encoded.size()),
                  .decoded = static_cast<std::uint32_t>(picture.rowBytes()),
                  .step = recorder_.step(),
                  .block = static_cast<std::uint32_t>(page.blocks.size() - 1),
                  .strip = page.blocks.back().strips++,
                  .method = static_cast<MethodId>(picture.method),
                  .rowMethod = static_cast<MethodId>(picture.method)};
    if (!page.rows.empty() && asText(page.rows.back().bytes()) == asText(kept))
        row.pixels = page.rows.back().pixels;
    else if (!kept.empty())
        row.pixels = static_cast<const std::uint8_t*>(
            std::memcpy(page.rowStore.allocate(kept.size()), kept.data(), kept.size()));
    page.decodedBytes += row.decoded;
    page.rows.push_back(row);
}

} // namespace pcl::pclm

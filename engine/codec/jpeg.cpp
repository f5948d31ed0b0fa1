#include "engine/codec/jpeg.h"

#include "engine/base/cancelling.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"

#include <fmt/core.h>

#include <csetjmp>
#include <cstdio>

#include <jerror.h>
#include <jpeglib.h>

namespace pcl {
namespace {

namespace marker {
constexpr std::uint8_t baselineFrame = 0xC0;
constexpr std::uint8_t extendedFrame = 0xC1;
constexpr std::uint8_t progressiveFrame = 0xC2;
constexpr std::uint8_t huffmanTables = 0xC4;
constexpr std::uint8_t startOfImage = 0xD8;
constexpr std::uint8_t startOfScan = 0xDA;
constexpr std::uint8_t quantisers = 0xDB;
constexpr std::uint8_t restartInterval = 0xDD;
constexpr std::uint8_t firstApplication = 0xE0;
constexpr std::uint8_t comment = 0xFE;
} // namespace marker

struct JpegSegment {
    std::uint8_t marker = 0;
    std::size_t start = 0;
    Bytes body;

    std::size_t length() const { return 4 + body.size(); }
    bool isFrame() const { return marker >> 4U == 0xC && (marker == marker::baselineFrame || marker % 4 != 0); }
};

/// Up to the first scan's header.
std::vector<JpegSegment> jpegSegments(Bytes jpeg) {
    constexpr std::size_t mostSegments = 1024;
    std::vector<JpegSegment> segments;
    if (readU8(jpeg, 0) != 0xFF || readU8(jpeg, 1) != marker::startOfImage)
        return segments;
    for (std::size_t at = 2; at + 4 <= jpeg.size() && jpeg[at] == 0xFF && segments.size() < mostSegments;) {
        if (jpeg[at + 1] == 0xFF) {
            ++at;
            continue;
        }
        segments.push_back({jpeg[at + 1], at, slice(jpeg, at + 4, std::max<int>(readU16(jpeg, at + 2), 2) - 2)});
        at += segments.back().length();
        if (segments.back().marker == marker::startOfScan)
            break;
    }
    return segments;
}

Field frameField(const JpegSegment& frame, Offset offset) {
    const Bytes body = frame.body;
    const char* process = frame.marker == marker::baselineFrame      ? "baseline"
                          : frame.marker == marker::extendedFrame    ? "extended"
                          : frame.marker == marker::progressiveFrame ? "progressive"
                                                                     : "lossless or arithmetic";
    Field field{"Frame", fmt::format("{} x {}, {}", readU16(body, 3), readU16(body, 1), process), offset,
                frame.length()};
    if (body.size() < 6)
        return field;
    field.children = {{"Precision", counted(body[0], "bit"), offset + 4, 1},
                      {"Height", std::to_string(readU16(body, 1)), offset + 5, 2},
                      {"Width", std::to_string(readU16(body, 3)), offset + 7, 2},
                      {"Components", std::to_string(body[5]), offset + 9, 1}};
    for (std::size_t at = 6; at + 3 <= std::min<std::size_t>(body.size(), 6 + 3 * body[5]); at += 3)
        field.children.push_back(
            {fmt::format("Component {}", body[at]),
             fmt::format("sampled {} x {}, quantiser {}", body[at + 1] / 16, body[at + 1] % 16, body[at + 2]),
             offset + 4 + at, 3});
    return field;
}

std::pair<std::string, std::string> segmentWords(const JpegSegment& segment) {
    const Bytes body = segment.body;
    switch (segment.marker) {
    case marker::quantisers: return {"Quantiser", fmt::format("table {}", readU8(body, 0) % 16)};
    case marker::huffmanTables:
        return {"Huffman table", fmt::format("{} {}", readU8(body, 0) < 16 ? "DC" : "AC", readU8(body, 0) % 16)};
    case marker::restartInterval: return {"Restart interval", std::to_string(readU16(body, 0))};
    case marker::startOfScan: return {"Scan", counted(readU8(body, 0), "component")};
    case marker::comment: return {"Comment", printable(body, 60)};
    default: break;
    }
    if (segment.marker >> 4U != marker::firstApplication >> 4U)
        return {fmt::format("Marker {:02X}", segment.marker), counted(body.size(), "byte")};
    return {fmt::format("Application {}", segment.marker % 16), printable(slice(body, 0, asText(body).find('\0')), 24)};
}

/// libjpeg leaves a failed call by `longjmp`, so each call that can fail is made in a function of plain variables.
class JpegDecoder {
public:
    JpegDecoder() {
        info_.err = jpeg_std_error(&errors_);
        info_.client_data = this;
        errors_.error_exit = fail;
        errors_.emit_message = warn;
        progress_.progress_monitor = limitScans;
    }
    JpegDecoder(const JpegDecoder&) = delete;
    JpegDecoder& operator=(const JpegDecoder&) = delete;
    ~JpegDecoder() { jpeg_destroy_decompress(&info_); }

    bool start(Bytes jpeg, JpegColours colours) {
        if (setjmp(escape_) != 0)
            return false;
        jpeg_create_decompress(&info_);
        info_.progress = &progress_;
        info_.mem->max_memory_to_use = limits::jpegWorkBytes;
        jpeg_mem_src(&info_, jpeg.data(), jpeg.size());
        jpeg_read_header(&info_, TRUE);
        info_.out_color_space = colours == JpegColours::Grey  ? JCS_GRAYSCALE
                                : colours == JpegColours::Rgb ? JCS_RGB
                                                              : info_.jpeg_color_space;
        jpeg_start_decompress(&info_);
        return true;
    }

    bool readRow(std::uint8_t* row) {
        if (setjmp(escape_) != 0)
            return false;
        return jpeg_read_scanlines(&info_, &row, 1) == 1;
    }

    const jpeg_decompress_struct& info() const { return info_; }
    std::size_t unread() const { return cutOff ? 0 : info_.src->bytes_in_buffer; }

    bool cutOff = false;
    std::array<char, JMSG_LENGTH_MAX> fault{};

private:
    static JpegDecoder& of(j_common_ptr info) { return *static_cast<JpegDecoder*>(info->client_data); }

    static void warn(j_common_ptr info, int level) {
        const int code = info->err->msg_code;
        if (level >= 0 || code == JWRN_EXTRANEOUS_DATA || code == JWRN_JFIF_MAJOR || code == JWRN_ADOBE_XFORM)
            return;
        of(info).cutOff = of(info).cutOff || code == JWRN_JPEG_EOF;
        if (of(info).fault.front() == 0)
            info->err->format_message(info, of(info).fault.data());
    }

    [[noreturn]] static void fail(j_common_ptr info) {
        warn(info, -1);
        std::longjmp(of(info).escape_, 1);
    }

    /// Each scan of a progressive picture goes over all of it, however few its bytes are.
    static void limitScans(j_common_ptr info) {
        if (of(info).info_.input_scan_number > limits::jpegScans) {
            info->err->msg_code = JERR_BAD_SCAN_SCRIPT;
            info->err->msg_parm.i[0] = limits::jpegScans;
            fail(info);
        }
    }

    jpeg_decompress_struct info_{};
    jpeg_error_mgr errors_{};
    jpeg_progress_mgr progress_{};
    std::jmp_buf escape_{};
};

/// The place in its block of each coefficient, in the order in which they are sent.
constexpr auto zigzag = [] {
    std::array<std::uint8_t, 64> order{};
    std::size_t count = 0;
    for (int sum = 0; sum < 15; ++sum)
        for (int step = std::max(sum - 7, 0); step <= std::min(sum, 7); ++step)
            order[count++] = static_cast<std::uint8_t>(sum % 2 == 0 ? (sum - step) * 8 + step : step * 8 + sum - step);
    return order;
}();

} // namespace

std::optional<JpegHeader> jpegHeader(Bytes jpeg) {
    for (const JpegSegment& segment : jpegSegments(jpeg))
        if (segment.isFrame())
            return JpegHeader{readU16(segment.body, 3), readU16(segment.body, 1), readU8(segment.body, 5),
                              segment.marker == marker::progressiveFrame};
    return std::nullopt;
}

Fields jpegFields(Bytes jpeg, Offset offset) {
    Fields fields;
    std::size_t end = 0;
    for (const JpegSegment& segment : jpegSegments(jpeg)) {
        auto [name, value] = segmentWords(segment);
        fields.push_back(segment.isFrame()
                             ? frameField(segment, offset + segment.start)
                             : Field{std::move(name), std::move(value), offset + segment.start, segment.length()});
        end = segment.start + segment.length();
    }
    if (end < jpeg.size())
        fields.push_back({"Coded data", counted(jpeg.size() - end, "byte"), offset + end, jpeg.size() - end});
    return fields;
}

JpegResult decodeJpeg(Bytes jpeg, JpegColours colours, int mostRows, const std::function<void(const JpegRow&)>& take) {
    const std::optional<JpegHeader> header = jpegHeader(jpeg);
    if (header && static_cast<std::uint64_t>(header->width) * header->height > limits::jpegPixels)
        return {.fault = fmt::format("{} x {} pixels are past the limit of {}", header->width, header->height,
                                     limits::jpegPixels)};
    JpegDecoder decoder;
    JpegResult result;
    if (decoder.start(jpeg, colours)) {
        const jpeg_decompress_struct& info = decoder.info();
        const std::size_t rowBytes = std::size_t{info.output_width} * info.output_components;
        const int rows = std::min(static_cast<int>(info.output_height), mostRows);
        const int rowsInBand = info.max_v_samp_factor * DCTSIZE;
        Buffer band(rowBytes * rowsInBand);
        for (std::size_t given = 0; result.rows < rows;) {
            CancelScope::check();
            int count = 0;
            while (count < std::min(rowsInBand, rows - result.rows) && decoder.readRow(&band[rowBytes * count]))
                ++count;
            const bool last = result.rows + count == rows;
            const std::size_t length = (last ? jpeg.size() : jpeg.size() - decoder.unread()) - given;
            for (int row = 0; row < count; ++row)
                take({MutableBytes(band).subspan(rowBytes * row, rowBytes), given + length * row / count,
                      length * (row + 1) / count - length * row / count});
            given += length;
            result.rows += count;
            if (count < rowsInBand || (decoder.cutOff && !info.progressive_mode))
                break;
        }
        // A picture that lacks only its end marker is whole.
        if (decoder.cutOff && result.rows == rows && info.err->msg_code != JWRN_HIT_MARKER)
            return result;
    }
    result.cutOff = decoder.cutOff;
    result.fault = decoder.fault.data();
    return result;
}

Buffer jpegPreamble(int width, int height, std::span<const JpegQuantiser> quantisers) {
    Buffer bytes{0xFF, marker::startOfImage};
    const auto put = [&](std::initializer_list<std::size_t> values) {
        for (const std::size_t value : values)
            bytes.push_back(static_cast<std::uint8_t>(value));
    };
    const std::size_t count = quantisers.size();
    for (std::size_t component = 0; component < count; ++component) {
        put({0xFF, marker::quantisers, 0, 3 + 2 * zigzag.size(), 0x10 + component});
        for (const std::uint8_t place : zigzag)
            put({quantisers[component][place] / 256U, quantisers[component][place]});
    }
    const auto across = static_cast<std::size_t>(width);
    const auto down = static_cast<std::size_t>(height);
    put({0xFF, marker::extendedFrame, 0, 8 + 3 * count, 8, down / 256, down, across / 256, across, count});
    for (std::size_t component = 0; component < count; ++component)
        put({component + 1, 0x11, component});
    // libjpeg-turbo takes the typical Huffman tables when a picture has none.
    put({0xFF, marker::startOfScan, 0, 6 + 2 * count, count});
    for (std::size_t component = 0; component < count; ++component)
        put({component + 1, component == 0 ? 0U : 0x11U});
    put({0, 63, 0});
    return bytes;
}

} // namespace pcl

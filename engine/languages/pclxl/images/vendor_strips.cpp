#include "engine/languages/pclxl/images/vendor_strips.h"

#include "engine/base/text.h"
#include "engine/languages/pclxl/syntax/command.h"

#include <fmt/core.h>

namespace pcl::xl {
namespace {

Fields fastRasterFields(Bytes data, Offset offset) {
    if (data.size() < FastRasterHeader::size)
        return {};
    const FastRasterHeader header = fastRasterHeader(data);
    const char* compression = header.compression == FastRasterHeader::deltaPlus ? " (Delta Plus)"
                              : header.compression == FastRasterHeader::raw     ? " (none)"
                                                                                : "";
    return {{"Resolution", fmt::format("{} dpi", header.resolution), offset + 2, 2},
            {"Compression", std::to_string(header.compression) + compression, offset + 4, 2},
            {"Size", counted(readU32(data, 12), "byte"), offset + 12, 4},
            {"Width", counted(header.width, "dot"), offset + 16, 2},
            {"Height", counted(header.height, "row"), offset + 18, 2},
            {"Left", std::to_string(header.left), offset + 20, 2},
            {"Top", std::to_string(header.top), offset + 22, 2},
            {"Depth", counted(header.bitsPerPixel, "bit"), offset + 24, 1}};
}

std::string recordName(unsigned kind) {
    switch (kind) {
    case JetReadyRecord::quantisers: return "Quantisers";
    case JetReadyRecord::control: return "Control registers and colour matrix";
    case JetReadyRecord::lossless: return "Lossless rows";
    case JetReadyRecord::jpeg: return "JPEG scan";
    default: return fmt::format("Record {:04X}", kind);
    }
}

} // namespace

FastRasterHeader fastRasterHeader(Bytes strip) {
    return {readU16(strip, 2),  readU16(strip, 4),  readU16(strip, 16), readU16(strip, 18),
            readU16(strip, 20), readU16(strip, 22), readU8(strip, 24)};
}

JetReadyRecord jetReadyRecord(Bytes bytes) {
    if (bytes.size() < JetReadyRecord::head)
        return {0, bytes.last(0)};
    const std::size_t length = readUnsigned(&bytes[2], 4, ByteOrder::LowFirst);
    return {readUnsigned(bytes.data(), 2, ByteOrder::LowFirst),
            bytes.subspan(JetReadyRecord::head, std::min(length, bytes.size() - JetReadyRecord::head))};
}

std::array<JpegQuantiser, 3> jetReadyQuantisers(Bytes data) {
    const JetReadyRecord record = jetReadyRecord(data);
    std::array<JpegQuantiser, 3> tables{};
    std::size_t at = 0;
    for (JpegQuantiser& table : tables) {
        for (std::uint16_t& step : table) {
            step = static_cast<std::uint16_t>(std::max(readU8(record.data, at) | readU8(record.data, at + 1) << 8, 1));
            at += 4;
        }
    }
    return tables;
}

void jetReadyToRgb(MutableBytes pixels) {
    const auto level = [](int half) { return static_cast<std::uint8_t>(std::clamp(2 * half, 0, 255)); };
    for (std::size_t at = 0; at + 3 <= pixels.size(); at += 3) {
        const int halfRed = pixels[at];
        pixels[at] = level(halfRed);
        pixels[at + 1] = level(halfRed + 128 - pixels[at + 1]);
        pixels[at + 2] = level(halfRed + 128 - pixels[at + 2]);
    }
}

Fields vendorFields(std::uint32_t extensionNumber, Bytes data, Offset offset) {
    constexpr std::size_t mostRecords = 16;
    if (extensionNumber == extension::fastRasterStrip)
        return fastRasterFields(data, offset);
    Fields fields;
    const bool jetReady = extensionNumber == extension::jetReadyBegin || extensionNumber == extension::jetReadyStrip;
    for (std::size_t at = 0; jetReady && at + JetReadyRecord::head <= data.size() && fields.size() < mostRecords;) {
        const JetReadyRecord record = jetReadyRecord(data.subspan(at));
        const std::size_t length = JetReadyRecord::head + record.data.size();
        fields.push_back({recordName(record.kind), counted(record.data.size(), "byte"), offset + at, length});
        at += length;
    }
    return fields;
}

} // namespace pcl::xl

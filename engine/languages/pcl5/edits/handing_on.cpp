#include "engine/languages/pcl5/edits/handing_on.h"

#include "engine/codec/row_encoder.h"
#include "engine/languages/pcl5/hpgl/syntax/hpgl_parser.h"

#include <cctype>

namespace pcl::pcl5 {
namespace {

/// Method 10, as runs and single pixels that take nothing from the seed.
Buffer rgbRuns(Bytes row, std::size_t pixels) {
    constexpr std::uint32_t whitePixel = 0xFFFFFE;
    constexpr std::size_t mostInCommand = 7;
    const auto pixelAt = [&](std::size_t at) { return at * 3 < row.size() ? readU32(row, at * 3) >> 8U : whitePixel; };
    Buffer data;
    for (std::size_t at = 0, count = 0; at < pixels; at += count) {
        for (count = 1; at + count < pixels && pixelAt(at + count) == pixelAt(at);)
            ++count;
        data.push_back(static_cast<std::uint8_t>(count == 1 ? 0 : 0x80 + std::min(count - 2, mostInCommand)));
        for (const unsigned shift : {17, 9, 1})
            data.push_back(static_cast<std::uint8_t>(pixelAt(at) >> shift));
        if (count >= 2 + mostInCommand) {
            const std::size_t more = count - 2 - mostInCommand;
            data.insert(data.end(), more / 255, 255);
            data.push_back(static_cast<std::uint8_t>(more % 255));
        }
    }
    return data;
}

std::vector<PrivatePart> privatePartsOfPlot(Bytes bytes, Offset offset) {
    const HpglInfo& info = hpglInfo(bytes);
    if (!info.has(hpgl_policy::text | hpgl_policy::quoted))
        return {};
    const HpglInstruction instruction = parseHpgl(bytes, offset);
    const Bytes text = instruction.text;
    const bool terminated = info.has(hpgl_policy::text) && !text.empty() && std::isalnum(text.back()) == 0;
    const bool printed = info.op == HpglOp::Label || info.op == HpglOp::BufferLabel;
    return {{printed ? PrivatePart::Kind::Words : PrivatePart::Kind::Name, "HP-GL/2 " + std::string(info.name),
             instruction.textOffset, text.size() - (terminated ? 1 : 0)}};
}

} // namespace

void endSequenceAt(const Command& command, MutableBytes bytes) {
    if (command.continues && command.head > 0 && !command.info().has(policy::label))
        bytes[command.head - 1] &= 0xDFU;
}

std::optional<Buffer> transferFromSeed(const Page& page, const RowRecord& row, Bytes seed) {
    const Bytes pixels = slice(row.bytes(), row.shift);
    Buffer data;
    if (row.method == method::rgbDelta && page.componentOf(row).startsWhite())
        data = rgbRuns(pixels, std::max(pixels.size(), seed.size()) / 3);
    else if (std::ranges::count(encodableMethods, row.method) > 0)
        encodeRow(row.method, pixels, seed, data);
    else
        return std::nullopt;
    const std::string head = fmt::format("\033*b{}{}", data.size(), commandOf(page.steps[row.step]).letter(page.job()));
    data.insert(data.begin(), head.begin(), head.end());
    return data;
}

std::vector<PrivatePart> privatePartsOf(const Command& command, Bytes job) {
    using enum PrivatePart::Kind;
    const Bytes data = command.data(job);
    switch (command.op) {
    case Op::Text:
    case Op::DisplayedText: return {{Words, {}, command.dataOffset(), data.size()}};
    case Op::TransparentData:
        return {{.kind = Words, .offset = command.dataOffset(), .length = data.size(), .printsControls = true}};
    case Op::BarCodeLabel:
    case Op::LargeText: return {{Words, {}, command.dataOffset(), lengthBefore(data, ">")}};
    case Op::Hpgl: return privatePartsOfPlot(command.bytes(job), command.offset);
    case Op::PeripheralConfiguration:
        // AppleTalk's configuration names the job, or the printer.
        for (const std::string_view key : {"JOB ", "RENAME "})
            if (asText(data).starts_with(key))
                return {{Name, "AppleTalk name", command.dataOffset() + key.size(), data.size() - key.size()}};
        return {};
    case Op::Unknown:
        return data.empty() ? std::vector<PrivatePart>{}
                            : std::vector<PrivatePart>{{Unread, "unknown commands", command.dataOffset(), data.size()}};
    default: return {};
    }
}

} // namespace pcl::pcl5

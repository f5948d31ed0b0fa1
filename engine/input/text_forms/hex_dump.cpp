#include "engine/input/text_forms/hex_dump.h"

#include "engine/base/cancelling.h"
#include "engine/base/limits.h"
#include "engine/input/capture/capture.h"
#include "engine/input/job_signs.h"
#include "engine/input/scanning.h"
#include "engine/input/text_forms/dump_line.h"
#include "engine/input/unwrapped.h"

#include <fmt/core.h>

#include <array>

namespace pcl {
namespace {

/// Gathers the lines of a dump that has addresses, and passes over the prose among them.
class AddressedDump {
public:
    /// `mostImplied` is how much `*` lines and missing lines may stand for.
    AddressedDump(DumpStyle style, std::size_t mostImplied) : style_(style), mostImplied_(mostImplied) {}

    void readProse() { ++proseLines_; }
    void readRepeatMark() { repeats_ = true; }
    void read(DumpLine line) {
        if (!full_ && belongs(line))
            add(std::move(line));
        else if (!full_)
            readProse();
    }

    bool hasBegun() const { return last_.has_value(); }
    bool expects(const DumpLine& line) const { return last_ && line.address == last_->address + last_->bytes.size(); }

    /// How well the text fits the style, or 0 if it is no dump. Columns of numbers can pass for lines of a dump,
    /// but their addresses do not add up.
    std::int64_t fit() const {
        const bool addsUp = linesInStep_ > 2 * jumps_;
        // Decimal numbers add up in many a table, so there it takes the seven digits that od has.
        const bool isUsual = (style_.addressBase == 16 && style_.cells == DumpStyle::Cells::Hex) ||
                             (last_ && last_->addressDigits == 7 && last_->bytes.empty());
        const bool standsAlone = isUsual && startsAtZero_ && linesInStep_ > 4 * proseLines_;
        const bool hasCommands = scan::contains(asText(bytes_), "\033*") || scan::contains(asText(bytes_), "\033&");
        const bool isWorthIt = isWorthUnwrapping(bytes_) || captureOf(pieces());
        if (!(isWorthIt && (addsUp || startsAtZero_)) && !(addsUp && (standsAlone || (hasCommands && isUsual))) &&
            !(addsUp && hasPclCommands(bytes_)))
            return 0;
        // Bytes that are a job outweigh any number of lines.
        constexpr std::int64_t manyLines = std::int64_t{1} << 32;
        return (isWorthIt || hasPclCommands(bytes_) ? 2 : 1) * manyLines + linesInStep_ - jumps_;
    }

    DecodedBlock take() {
        if (auto capture = isWorthUnwrapping(bytes_) ? std::nullopt : captureOf(pieces()))
            return {std::move(*capture)};
        return {std::move(bytes_), std::move(problems_)};
    }

private:
    /// tcpdump and Wireshark start again from 0 with each packet.
    std::vector<Bytes> pieces() const {
        std::vector<Bytes> all;
        std::size_t start = 0;
        for (const std::size_t end : restarts_) {
            all.push_back(slice(bytes_, start, end - start));
            start = end;
        }
        all.push_back(slice(bytes_, start));
        return all;
    }

    bool belongs(const DumpLine& line) const {
        if (last_ && linesInStep_ > 0)
            return line.colon == last_->colon && line.addressDigits >= last_->addressDigits &&
                   (line.address > last_->address || (line.address == 0 && !line.bytes.empty()));
        return (last_ && follows(line)) || (!line.bytes.empty() && (line.address == 0 || !startsAtZero_));
    }

    bool follows(const DumpLine& line) const {
        return line.colon == last_->colon && line.addressDigits >= last_->addressDigits &&
               line.address > last_->address && (startsAtZero_ || line.address - last_->address == last_->bytes.size());
    }

    void add(DumpLine line) {
        if (linesInStep_ == 0 && !(last_ && follows(line))) {
            // Until two lines agree, the earlier one may have been prose.
            bytes_.clear();
            problems_.clear();
            restarts_.clear();
            startsAtZero_ = line.address == 0;
        } else if (line.address > 0) {
            reach(line.address - last_->address, line.bytes.empty());
        } else {
            restarts_.push_back(bytes_.size());
        }
        if (!full_)
            append(bytes_, line.bytes);
        last_ = std::move(line);
        repeats_ = false;
    }

    /// Makes the last line stand for `distance` bytes.
    void reach(std::uint64_t distance, bool isFinalAddress) {
        const Buffer& shown = last_->bytes;
        if (repeats_ && last_->lostSpaces > 0) {
            last_->bytes.resize(shown.size() + last_->lostSpaces, ' ');
            bytes_.resize(bytes_.size() + std::exchange(last_->lostSpaces, 0), ' ');
        }
        if (distance <= shown.size() + last_->lostSpaces) {
            ++(distance + (isFinalAddress ? last_->slack : 0) >= shown.size() ? linesInStep_ : jumps_);
            bytes_.resize(bytes_.size() - shown.size() + distance, ' ');
            return;
        }
        const std::uint64_t missing = distance - shown.size();
        const bool repeated = repeats_ && !shown.empty();
        if (!repeated && isFinalAddress && missing > shown.size() * 64) {
            full_ = true; // A number in the prose that follows.
            return;
        }
        ++(repeated ? linesInStep_ : jumps_);
        if (!repeated)
            problems_.push_back({ProblemId::ContainerDamaged, bytes_.size(), 0,
                                 fmt::format("The hex dump leaves out {}.", counted(missing, "byte"))});
        if (missing > mostImplied_ - implied_ || (!repeated && implied_ + missing > limits::mebibyte)) {
            full_ = repeated;
            if (repeated)
                problems_.push_back(sizeLimitProblem(bytes_.size()));
            return;
        }
        implied_ += missing;
        const std::size_t start = bytes_.size() - shown.size();
        bytes_.resize(bytes_.size() + missing);
        if (repeated)
            repeatStart(MutableBytes(bytes_).subspan(start), shown.size());
    }

    DumpStyle style_;
    std::size_t mostImplied_;
    Buffer bytes_;
    std::vector<Problem> problems_;
    std::vector<std::size_t> restarts_;
    std::optional<DumpLine> last_;
    std::ptrdiff_t linesInStep_ = 0; ///< Those whose address is where the line before ended.
    std::ptrdiff_t jumps_ = 0;
    std::ptrdiff_t proseLines_ = 0;
    std::size_t implied_ = 0;
    bool startsAtZero_ = false;
    bool repeats_ = false;
    bool full_ = false;
};

/// Wireshark's Follow Stream has two dumps in one: each side of the connection has its own addresses and indentation.
std::array<AddressedDump, 2> readSides(std::string_view text, DumpStyle style, std::size_t mostImplied) {
    std::array<AddressedDump, 2> sides{{{style, mostImplied}, {style, mostImplied}}};
    std::array<std::ptrdiff_t, 2> indents{};
    for (std::size_t side = 0; !text.empty();) {
        CancelScope::check();
        const std::string_view whole = scan::takeLine(text);
        const std::string_view line = unquoted(whole);
        std::optional<DumpLine> parsed = parseDumpLine(line, style);
        if (!parsed) {
            if (line == "*")
                sides[side].readRepeatMark();
            else if (!line.empty())
                sides[side].readProse();
            continue;
        }
        const std::size_t other = 1 - side;
        const std::ptrdiff_t indent = line.data() - whole.data();
        const bool shifts = indent != indents[side];
        bool turns = sides[side].hasBegun() && parsed->address == 0 && (shifts || isPrinterReply(parsed->bytes));
        if (sides[other].hasBegun())
            turns = sides[other].expects(*parsed) != sides[side].expects(*parsed) ? sides[other].expects(*parsed)
                                                                                  : shifts && indent == indents[other];
        side = turns ? other : side;
        indents[side] = indent;
        sides[side].read(std::move(*parsed));
    }
    return sides;
}

std::optional<DumpStyle> styleOf(std::string_view head) {
    std::optional<DumpStyle> best;
    std::int64_t bestFit = 0;
    for (int cells = 0; cells <= static_cast<int>(DumpStyle::Cells::Characters); ++cells) {
        for (const int addressBase : {16, 8, 10}) {
            const DumpStyle style{static_cast<DumpStyle::Cells>(cells), addressBase};
            const auto sides = readSides(head, style, limits::mebibyte);
            if (const auto fit = std::max(sides[0].fit(), sides[1].fit()); fit > bestFit) {
                best = style;
                bestFit = fit;
            }
        }
    }
    return best;
}

/// Wireshark's window does not mark the printer's lines in a raw stream, but each answer in PJL ends with a form feed.
bool isWholeReply(Bytes line) {
    return isPrinterReply(line) && asText(line).ends_with("\r\n\f");
}

/// Reads lines of hex digits up to the first other line, which is left in `line`.
DecodedBlock takePlainBlock(std::string_view& text, std::string_view& line, bool tabMarksSide) {
    std::array<DecodedBlock, 2> sides;
    while (!text.empty()) {
        CancelScope::check();
        const std::string_view whole = scan::takeLine(text);
        Buffer& bytes = sides[tabMarksSide && whole.starts_with('\t') ? 1 : 0].bytes;
        const std::size_t before = bytes.size();
        line = unquoted(whole);
        if (!appendPlainHex(line, bytes))
            break;
        line = {};
        if (isWholeReply(slice(bytes, before)))
            bytes.resize(before);
    }
    return requestAmong(std::move(sides[0]), std::move(sides[1]));
}

} // namespace

DecodedBlocks readAddressedDump(std::string_view text) {
    const std::optional<DumpStyle> style = styleOf(text.substr(0, textHeadBytes));
    DecodedBlocks blocks;
    if (style) {
        auto sides = readSides(text, *style, 256 * limits::mebibyte);
        blocks.push_back(requestAmong(sides[0].take(), sides[1].take()));
    }
    return blocks;
}

DecodedBlocks readPlainDump(std::string_view text) {
    constexpr std::size_t leastAmongProse = 16;
    const bool isFromTshark = scan::contains(text.substr(0, textHeadBytes), "Follow: tcp,raw\n");
    DecodedBlocks blocks;
    for (bool alone = true; !text.empty() && blocks.empty(); alone = false) {
        std::string_view line;
        DecodedBlock block = takePlainBlock(text, line, isFromTshark);
        if ((block.bytes.size() < leastAmongProse && !(alone && line.empty())) ||
            !(isWorthUnwrapping(block.bytes) || hasPclCommands(block.bytes)))
            continue;
        if (line == "*")
            block.reportDamage("The dump leaves out repeated lines and has no addresses to count them by. The job is "
                               "read up to there; dump it again with -v.");
        else if (scan::takeAnyOf(line, scan::hexDigits).size() > leastAmongProse)
            block.reportDamage("A line of the hex dump is broken. The job is read up to there.");
        blocks.push_back(std::move(block));
    }
    return blocks;
}

} // namespace pcl

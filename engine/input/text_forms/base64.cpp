// RFC 4648, with both of its alphabets, and POSIX's uuencode.

#include "engine/input/text_forms/base64.h"

#include "engine/base/cancelling.h"
#include "engine/base/text.h"
#include "engine/input/scanning.h"

#include <array>

namespace pcl {
namespace {

/// No word of prose is as long, and no encoder's line is shorter.
constexpr std::size_t longRun = 24;

std::optional<std::uint8_t> sextetOf(char digit) {
    if (digit >= 'A' && digit <= 'Z')
        return digit - 'A';
    if (digit >= 'a' && digit <= 'z')
        return digit - 'a' + 26;
    if (digit >= '0' && digit <= '9')
        return digit - '0' + 52;
    if (digit == '+' || digit == '-')
        return 62;
    return digit == '/' || digit == '_' ? std::optional<std::uint8_t>(63) : std::nullopt;
}

/// Digits with no break between them, and the padding after them.
struct Run {
    Buffer sextets;
    bool padded = false;
    bool isRule = false; ///< It starts with dashes, as the lines round a block in a mail or a PEM file do.
};

Run takeRun(std::string_view& text) {
    // As JSON and URLs escape them.
    constexpr std::array<std::pair<std::string_view, char>, 7> escapes{
        {{"\\/", '/'}, {"\\U002F", '/'}, {"\\U002B", '+'}, {"\\U003D", '='}, {"%2F", '/'}, {"%2B", '+'}, {"%3D", '='}}};
    Run run{.isRule = text.starts_with("--")};
    while (!text.empty()) {
        std::pair<std::string_view, char> next{text.substr(0, 1), text[0]};
        if (text[0] == '\\' || text[0] == '%') {
            const auto* escape =
                std::ranges::find_if(escapes, [&](const auto& any) { return startsWithAnyCase(text, any.first); });
            next = escape != escapes.end() ? *escape : next;
        }
        const auto sextet = sextetOf(next.second);
        if (next.second == '=' && !run.sextets.empty())
            run.padded = true;
        else if (sextet && !run.padded)
            run.sextets.push_back(*sextet);
        else
            break;
        text.remove_prefix(next.first.size());
    }
    return run;
}

/// Passes over what lies between two lines of a block, and counts its line ends.
std::size_t takeBreak(std::string_view& text) {
    constexpr std::array<std::string_view, 11> fillers{" ",     "\t",    ">",     "\\r",  "\\n",  "&#13;",
                                                       "&#10;", "&#xD;", "&#xA;", "<br>", "<br/>"};
    for (std::size_t lines = 0;;) {
        // A program has a literal for each line, with or without a plus between them.
        std::string_view joint = text;
        const bool isJoint = scan::takePrefix(joint, "\"") && scan::contains(scan::takeAnyOf(joint, " \t\n+"), "\n") &&
                             scan::takePrefix(joint, "\"");
        if (isJoint)
            text = joint;
        if (isJoint || scan::takePrefix(text, "\n"))
            ++lines;
        else if (std::ranges::none_of(fillers, [&](std::string_view filler) { return scan::takePrefix(text, filler); }))
            return lines;
    }
}

class SextetPacker {
public:
    void add(Bytes sextets, Buffer& bytes) {
        for (const std::uint8_t sextet : sextets) {
            bits_ = bits_ << 6U | sextet;
            count_ = (count_ + 1) % 4;
            if (count_ != 1)
                bytes.push_back(static_cast<std::uint8_t>(bits_ >> (count_ == 0 ? 0 : 8 - 2 * count_)));
        }
    }
    /// How many digits of a group of four have come.
    std::size_t count() const { return count_; }

private:
    std::uint32_t bits_ = 0;
    std::size_t count_ = 0;
};

/// Reads on from a block's first line, and has to tell its short last line from the prose that may follow.
class Base64Block {
public:
    Base64Block(const Run& first, std::string_view& text) : text_(text), width_(first.sextets.size()) {
        add(first);
        while (takeLine())
            CancelScope::check();
    }

    DecodedBlock finish() {
        std::string_view after = text_.substr(0, 200);
        scan::take(after, 1);
        // Lines of the same width go on, after something that is not Base64.
        for (bool goesOn = false; !padded_ && lines_ > 1 && !goesOn && !after.empty(); scan::take(after, 1)) {
            const Run run = takeRun(after);
            goesOn = !run.isRule && !run.padded && run.sextets.size() == width_ && !endsInQuote();
            broken_ = broken_ || goesOn;
        }
        if (broken_ || packer_.count() == 1)
            block_.reportDamage("The Base64 is cut off or broken here, so the job may be wrong or incomplete.");
        return std::move(block_);
    }

private:
    bool endsInQuote() const { return text_.starts_with('"') || text_.starts_with('<'); }

    void add(const Run& run) {
        packer_.add(run.sextets, block_.bytes);
        block_.textSize += run.sextets.size();
        ++lines_;
        padded_ = run.padded;
        isFull_ = run.sextets.size() >= width_;
        if (padded_) {
            broken_ = broken_ || packer_.count() < 2;
            packer_ = {};
        }
    }

    bool takeLine() {
        std::string_view rest = text_;
        const std::size_t lineEnds = takeBreak(rest);
        const Run run = takeRun(rest);
        const std::size_t size = run.sextets.size();
        if (size == 0 || (run.isRule && size != width_) || (lines_ > 1 && lineEnds > lineEnds_ + 1))
            return false;
        std::string_view after = rest;
        const std::size_t lineEndsAfter = takeBreak(after);
        const bool standsAlone = lineEndsAfter > 0 || after.empty() || after[0] == '"' || after[0] == '\'' ||
                                 after[0] == '<' || (lineEnds == 0 && after.size() < rest.size());
        const bool isWhole = (packer_.count() + size) % 4 == 0;
        const bool isEvenlySpaced = lineEnds <= std::max<std::size_t>(lineEnds_, 1);
        const bool isLastLine =
            standsAlone && (run.padded || (isEvenlySpaced && isFull_ && (isWhole || after.empty())) ||
                            (isEvenlySpaced && isWhole && packer_.count() > 0));
        // Some programs encode each line by itself, and mail may fold a line's last few digits onto the next.
        const bool belongs = padded_ ? isFull_ && isEvenlySpaced && (size == width_ || (run.padded && standsAlone))
                                     : size >= longRun || isLastLine ||
                                           (isFull_ && standsAlone && isEvenlySpaced && isBlockLine(takeRun(after)));
        if (!belongs)
            return false;
        add(run);
        lineEnds_ = lineEnds;
        text_ = rest;
        return true;
    }

    static bool isBlockLine(const Run& run) { return !run.isRule && (run.sextets.size() >= longRun || run.padded); }

    std::string_view& text_;
    std::size_t width_;
    DecodedBlock block_;
    SextetPacker packer_;
    std::size_t lines_ = 0;
    std::size_t lineEnds_ = 0; ///< Between the last two lines.
    bool padded_ = false;
    bool isFull_ = false; ///< The last line is as long as the first.
    bool broken_ = false;
};

/// Wireshark's YAML has each packet in indented lines after `!!binary |`.
DecodedBlocks readYamlPackets(std::string_view text) {
    constexpr std::string_view tag = "!!binary |";
    DecodedBlocks blocks;
    while (scan::contains(text, tag)) {
        DecodedBlock& block = blocks.emplace_back();
        block.peer = peerLabelled(scan::take(text, text.find(tag)));
        scan::takeLine(text);
        SextetPacker packer;
        for (std::string_view rest = text;; text = rest) {
            std::string_view line = trimmed(scan::takeLine(rest));
            const Run run = takeRun(line);
            if (run.sextets.empty() || !line.empty())
                break;
            packer.add(run.sextets, block.bytes);
            block.textSize += run.sextets.size();
        }
    }
    return blocks;
}

} // namespace

DecodedBlocks readBase64(std::string_view text) {
    DecodedBlocks blocks = readYamlPackets(text);
    if (!blocks.empty())
        return blocks;
    const std::size_t wholeSize = trimmed(text).size();
    while (!text.empty()) {
        const Run run = takeRun(text);
        const std::size_t size = run.sextets.size();
        // A name before an equals sign looks like a padded run, and the block may follow it at once.
        const bool isName = run.padded && !text.empty() && (sextetOf(text[0]) || (text[0] == '"' && size < longRun));
        if (size == 0)
            scan::take(text, 1);
        else if (!run.isRule && !isName && (size >= longRun || size + 2 >= wholeSize))
            blocks.push_back(Base64Block(run, text).finish());
    }
    return blocks;
}

DecodedBlocks readUuencoded(std::string_view text) {
    DecodedBlocks blocks;
    while (!text.empty()) {
        std::string_view line = scan::takeLine(text);
        if (!scan::takePrefix(line, "begin ") || !scan::takeNumber(line, 8))
            continue;
        DecodedBlock& block = blocks.emplace_back();
        // The first character counts the line's bytes. A space is 0, so those at its end may have been dropped.
        while (!text.empty() && trimmed(line = scan::takeLine(text)) != "end") {
            if (std::ranges::any_of(line, [](char digit) { return digit < ' ' || digit > '`'; }))
                break;
            const std::size_t count = line.empty() ? 0 : (line[0] - ' ') & 63;
            Buffer sextets((count * 4 + 2) / 3);
            for (std::size_t at = 0; at < sextets.size() && at + 1 < line.size(); ++at)
                sextets[at] = (line[at + 1] - ' ') & 63;
            SextetPacker().add(sextets, block.bytes);
            block.textSize += line.size();
        }
        if (trimmed(line) != "end")
            block.reportDamage("The uuencoded file is cut off or broken here.");
    }
    return blocks;
}

} // namespace pcl

#include "engine/input/text_forms/hex_dump.h"

#include "engine/base/cancelling.h"
#include "engine/base/limits.h"
#include "engine/input/archive/gzip.h"
#include "engine/input/capture/capture.h"
#include "engine/input/language.h"
#include "engine/input/scanning.h"
#include "engine/input/text_forms/dump_line.h"
#include "engine/input/text_forms/pasted_text.h"

#include <fmt/core.h>

namespace pcl {
namespace {

/// A dump has to start within this much of the file.
constexpr std::size_t dumpHeadBytes = std::size_t{64} * 1024;
/// How much `*` lines and missing lines may stand for.
constexpr std::size_t mostImpliedBytes = 256 * limits::mebibyte;

bool isWorthUnwrapping(Bytes bytes) {
    return startsLikeJob(bytes) || isGzip(bytes) || isCapture(bytes);
}

/// Gathers the lines of a dump that has addresses, and passes over the prose among them.
class AddressedDump {
public:
    explicit AddressedDump(std::string_view text) {
        while (!text.empty() && !full_) {
            CancelScope::check();
            const std::string_view line = unquoted(scan::takeLine(text));
            if (line == "*")
                repeats_ = true;
            else if (auto parsed = parseDumpLine(line); parsed && belongs(*parsed))
                add(std::move(*parsed));
            else if (!line.empty())
                ++proseLines_;
        }
    }

    /// Columns of numbers can pass for lines of a dump, but their addresses do not add up.
    bool convincing() const {
        const bool addsUp = linesInStep_ > 2 * jumps_;
        const bool standsAlone = startsAtZero_ && linesInStep_ > 4 * proseLines_;
        const bool hasCommands = scan::contains(asText(bytes_), "\033*") || scan::contains(asText(bytes_), "\033&");
        return (isWorthUnwrapping(bytes_) && (addsUp || startsAtZero_)) || (addsUp && (standsAlone || hasCommands));
    }

    Unwrapped take() { return holding(std::move(bytes_), std::move(problems_)); }

private:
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
            startsAtZero_ = line.address == 0;
        } else if (line.address > 0) {
            reach(line.address - last_->address, line.bytes.empty());
        }
        if (!full_)
            append(bytes_, line.bytes);
        last_ = std::move(line);
        repeats_ = false;
    }

    /// Makes the last line stand for `distance` bytes.
    void reach(std::uint64_t distance, bool isFinalAddress) {
        const Buffer& shown = last_->bytes;
        if (distance <= shown.size()) {
            ++(distance == shown.size() || isFinalAddress ? linesInStep_ : jumps_);
            bytes_.resize(bytes_.size() - shown.size() + distance);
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
        if (missing > mostImpliedBytes - implied_ || (!repeated && implied_ + missing > limits::mebibyte)) {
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

    Buffer bytes_;
    std::vector<Problem> problems_;
    std::optional<DumpLine> last_;
    std::size_t linesInStep_ = 0; ///< Those whose address is where the line before ended.
    std::size_t jumps_ = 0;
    std::size_t proseLines_ = 0;
    std::size_t implied_ = 0;
    bool startsAtZero_ = false;
    bool repeats_ = false;
    bool full_ = false;
};

/// A dump with no addresses, as from `xxd -p`. Any list of checksums looks like one, so it has to hold a job.
std::optional<Unwrapped> readPlainDump(std::string_view text) {
    constexpr std::size_t leastAmongProse = 16;
    for (bool alone = true; !text.empty(); alone = false) {
        Buffer bytes;
        std::string_view line;
        while (!text.empty() && appendPlainHex(line = unquoted(scan::takeLine(text)), bytes))
            line = {};
        if (!isWorthUnwrapping(bytes) || (bytes.size() < leastAmongProse && !(alone && line.empty())))
            continue;
        std::vector<Problem> problems;
        if (scan::takeAnyOf(line, scan::hexDigits).size() > leastAmongProse)
            problems.push_back({ProblemId::ContainerDamaged, bytes.size(), 0,
                                "A line of the hex dump is broken. The job is read up to there."});
        return holding(std::move(bytes), std::move(problems));
    }
    return std::nullopt;
}

} // namespace

std::optional<Unwrapped> readHexDump(Bytes file) {
    std::string head = pastedText(slice(file, 0, dumpHeadBytes));
    if (file.size() > dumpHeadBytes) // The cut may have split a colour code.
        head.resize(std::min(head.rfind('\n'), head.size()));
    if (head.find_first_of(std::string_view("\0\033", 2)) != std::string_view::npos || !isPcl(sniffLanguage(file)))
        return std::nullopt;

    if (AddressedDump(head).convincing())
        return AddressedDump(pastedText(file)).take();
    return readPlainDump(head) ? readPlainDump(pastedText(file)) : std::nullopt;
}

} // namespace pcl

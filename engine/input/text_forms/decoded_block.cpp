#include "engine/input/text_forms/decoded_block.h"

#include "engine/input/capture/capture.h"
#include "engine/input/job_signs.h"
#include "engine/input/language.h"
#include "engine/input/scanning.h"

namespace pcl {

bool isWorthUnwrapping(Bytes bytes) {
    // ESC/P is known by two bytes anywhere near the start, which a long list of checksums has somewhere.
    const bool byChance = readU8(bytes, 0) != 0x1B && sniffLanguage(bytes) == Language::EscP;
    return (startsLikeJob(bytes) && !byChance) || isContainer(bytes) || isConversation(bytes);
}

std::optional<int> peerLabelled(std::string_view text) {
    constexpr std::size_t farthest = 160;
    scan::take(text, text.size() - std::min(text.size(), farthest));
    scan::take(text, text.rfind("peer"));
    scan::take(text, 4);
    scan::takeAnyOf(text, ": ");
    const auto peer = scan::takeNumber(text);
    return peer && *peer <= 1 ? std::optional(static_cast<int>(*peer)) : std::nullopt;
}

DecodedBlock requestAmong(DecodedBlock first, DecodedBlock second) {
    const auto likelihood = [](const DecodedBlock& side) {
        return std::pair(!side.bytes.empty() && !isPrinterReply(side.bytes), side.bytes.size());
    };
    return likelihood(second) > likelihood(first) ? std::move(second) : std::move(first);
}

} // namespace pcl

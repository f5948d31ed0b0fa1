#include "engine/languages/pcl5/checks/checks.h"

#include "engine/base/text.h"
#include "engine/languages/pcl5/checks/intent.h"
#include "engine/languages/pcl5/syntax/lexer.h"

namespace pcl::pcl5::checks {
namespace {

/// The length of the known sequence that `text` starts with once an Esc is put before it, or 0.
std::size_t sequenceWithoutEscape(std::string_view text) {
    if (std::string_view("*&()%").find(text[0]) == std::string_view::npos)
        return 0;
    const std::string restored = "\033" + std::string(text.substr(0, 16));
    const Command command = Lexer(asBytes(restored)).next();
    const bool hasDigit = restored.find_first_of("0123456789") < command.head;
    return hasDigit && command.op > Op::Unknown ? command.head - 1U : 0;
}

} // namespace

Misfits misfitsIn(Bytes job) {
    Misfits misfits;
    Command previous;
    for (Lexer lexer(job); !lexer.done();) {
        const Command command = lexer.next();
        const bool stray =
            command.op == Op::Text || (command.info().has(policy::control) && command.op != Op::FormFeed);
        if (stray && previous.info().has(policy::data) && previous.op != Op::TransparentData && misfits.count++ == 0)
            misfits.first = previous.offset;
        previous = command;
    }
    return misfits;
}

std::optional<Problem> strippedEscapes(Bytes sample) {
    constexpr int fewestSequences = 3;
    const std::string_view text = asText(sample);
    const std::size_t start = text.find_first_not_of('\0');
    if (start == std::string_view::npos || text.find('\033') != std::string_view::npos)
        return std::nullopt;
    const std::string_view opening = text.substr(start, 4096);
    int sequences = 0;
    std::size_t first = 0;
    for (std::size_t at = 0; at < opening.size(); ++at)
        if (sequenceWithoutEscape(opening.substr(at)) > 0 && sequences++ == 0)
            first = at;
    // A manual may quote commands, but it does not begin with them.
    if (sequences < fewestSequences || first > 4 || escapeNameEnding(opening.substr(0, first)))
        return std::nullopt;
    return Problem{ProblemId::EscapesStripped, start, 1,
                   fmt::format("The job has no Esc at all, but starts with what is left of commands: \"{}\".",
                               printable(asBytes(opening), 40))};
}

} // namespace pcl::pcl5::checks

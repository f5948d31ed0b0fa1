#include "engine/languages/pjl/framing.h"

#include "engine/base/text.h"
#include "engine/languages/pjl/line.h"

namespace pcl::pjl {
namespace {

Step stepOf(Op op, Offset at, std::size_t length, Roles roles = 0) {
    Step step = language().step();
    step.offset = at;
    step.length = static_cast<std::uint32_t>(std::min<std::size_t>(length, UINT32_MAX));
    step.opcode = static_cast<std::uint8_t>(op);
    step.roles = roles;
    return step;
}

} // namespace

Framing::Framing(const Source& source) {
    const bool hasPjl = startsPjlLine(source.bytes) ||
                        asText(slice(source.bytes, 0, 1 << 15)).find(universalExit) != std::string_view::npos;
    if (source.language != Language::Pcl && !hasPjl)
        format_ = source.language;
}

std::optional<Step> Framing::cut(Bytes job, Offset at) {
    const Bytes rest = job.subspan(at);
    if (startsPjlLine(rest))
        return stepOf(Op::Line, at, pjlLineLength(rest), role::jobControl);
    if (rest[0] == 0)
        return stepOf(Op::Padding, at, lengthOfAny(rest, {"\0", 1}), role::filler);
    const std::size_t blanks = lengthOfAny(rest, " \t\r\n\x04\x1A");
    const Bytes after = slice(rest, blanks);
    const bool textFollows = !after.empty() && after[0] != escapeByte && after[0] != 0;
    if (blanks > 0 && (startsPjlLine(after) || (sawPjl_ && !textFollows)))
        return stepOf(Op::Padding, at, blanks, role::filler);
    format_ = sniffLanguage(rest);
    return std::nullopt;
}

Step Framing::cutForeign(Bytes job, Offset at) const {
    Step step = stepOf(Op::Foreign, at, lengthBefore(job.subspan(at), universalExit));
    step.value = static_cast<int>(*format_);
    return step;
}

Step Framing::cutExit(Offset at) {
    Step step = stepOf(Op::Exit, at, universalExit.size(), role::numeric);
    step.head = static_cast<std::uint8_t>(universalExit.size());
    step.value = -12345;
    return step;
}

bool Framing::run(const Step& step, Bytes job) {
    switch (static_cast<Op>(step.opcode)) {
    case Op::Exit:
        sawPjl_ = true;
        format_.reset();
        if (inJob_)
            ticket_.edit().language.clear();
        else
            ticket_ = {};
        return true;
    case Op::Line: sawPjl_ = true; return runLine(step.bytes(job), step.offset);
    default: return false;
    }
}

bool Framing::runLine(Bytes bytes, Offset offset) {
    constexpr std::size_t mostVariables = 256;
    const PjlLine line = parsePjl(bytes, offset);
    if (line.verb == "ENTER") {
        ticket_.edit().language = line.value("LANGUAGE");
        format_ = languageNamed(ticket_->language);
    } else if (line.verb == "JOB") {
        const auto name = std::ranges::find(line.options, "NAME", &Field::name);
        ticket_.edit().jobName = name == line.options.end() ? "" : name->value;
        inJob_ = true;
    } else if (line.verb == "EOJ" || line.verb == "RESET" || line.verb == "INITIALIZE") {
        ticket_.edit().variables.clear();
        inJob_ = inJob_ && line.verb != "EOJ";
    } else if ((line.verb == "SET" || line.verb == "DEFAULT") && !line.options.empty() &&
               ticket_->variables.size() < mostVariables) {
        const bool forOneLanguage = line.options.front().name == "LPARM" && line.options.size() > 1;
        const Field& option = line.options[forOneLanguage ? 1 : 0];
        ticket_.edit().variables[option.name] = {upperCase(option.value), offset};
    } else {
        return false;
    }
    return true;
}

} // namespace pcl::pjl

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

Framing::Framing(const Source& source) : imposed_(source.imposedLanguage()) {
    const bool hasPjl = startsPjlLine(source.bytes) ||
                        asText(slice(source.bytes, 0, 1 << 15)).find(universalExit) != std::string_view::npos;
    if (source.language != Language::Pcl && !hasPjl)
        format_ = source.language;
}

std::optional<Step> Framing::cut(Bytes job, Offset at) {
    const Bytes rest = job.subspan(at);
    if (fileBytes_) {
        const std::size_t length = *fileBytes_ > 0 ? *fileBytes_ : lengthBefore(rest, universalExit);
        return stepOf(Op::FileData, at, std::min(length, rest.size()));
    }
    // HP's inkjet drivers go on with PJL after ENTER LANGUAGE. A printer with fonts would print those lines.
    if (format_ && !(ticket_->language == "PCL3GUI" && startsPjlLine(rest)))
        return std::nullopt;
    if (startsPjlLine(rest))
        return stepOf(Op::Line, at, pjlLineLength(rest), role::jobControl);
    if (rest[0] == 0)
        return stepOf(Op::Padding, at, lengthOfAny(rest, {"\0", 1}), role::filler);
    const std::size_t blanks = lengthOfAny(rest, " \t\r\n\x04\x1A");
    const Bytes after = slice(rest, blanks);
    const bool textFollows = !after.empty() && after[0] != escapeByte && after[0] != 0;
    if (blanks > 0 && (startsPjlLine(after) || (sawPjl_ && !textFollows)))
        return stepOf(Op::Padding, at, blanks, role::filler);
    format_ = imposed_ ? *imposed_ : sniffLanguage(rest);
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
    fileBytes_.reset();
    switch (static_cast<Op>(step.opcode)) {
    case Op::Exit:
        sawPjl_ = true;
        format_.reset();
        if (openJobs_ > 0)
            ticket_.edit().language.clear();
        else
            ticket_ = Shared(JobTicket{*defaults_});
        return true;
    case Op::Line: sawPjl_ = true; return runLine(parsePjl(step.bytes(job), step.offset), step.offset);
    default: return false;
    }
}

bool Framing::runLine(const PjlLine& line, Offset offset) {
    if (line.verb == "ENTER") {
        ticket_.edit().language = line.value("LANGUAGE");
        format_ = imposed_.value_or(languageNamed(ticket_->language));
    } else if (line.verb == "SET" || line.verb == "DEFAULT") {
        assign(line, offset);
    } else if (line.verb == "JOB") {
        const auto name = std::ranges::find(line.options, "NAME", &Field::name);
        ticket_.edit().jobName = name == line.options.end() ? "" : name->value;
        ticket_.edit().variables = *defaults_;
        openJobs_ += openJobs_ < INT32_MAX ? 1 : 0;
    } else if (line.verb == "EOJ" || line.verb == "RESET" || line.verb == "INITIALIZE") {
        if (line.verb == "INITIALIZE")
            defaults_ = {};
        ticket_.edit().variables = *defaults_;
        openJobs_ -= line.verb == "EOJ" && openJobs_ > 0 ? 1 : 0;
    } else {
        if (line.verb == "FSDOWNLOAD" || line.verb == "FSAPPEND")
            fileBytes_ = parseWhole<std::uint32_t>(line.value("SIZE")).value_or(0);
        return false;
    }
    return true;
}

/// A variable of PCL's goes by its plain name, and one of another language has that in front: "ESCP:PITCH".
void Framing::assign(const PjlLine& line, Offset offset) {
    constexpr std::size_t mostVariables = 256;
    JobTicket::Variables& variables = line.verb == "SET" ? ticket_.edit().variables : defaults_.edit();
    if (line.options.empty() || variables.size() >= mostVariables)
        return;
    const Field& first = line.options.front();
    const bool qualified = (first.name == "LPARM" || first.name == "IPARM") && line.options.size() > 1;
    const Field& option = line.options[qualified ? 1 : 0];
    const std::string owner = qualified ? upperCase(first.value) : "PCL";
    variables[owner == "PCL" ? option.name : owner + ":" + option.name] = {upperCase(option.value), offset};
}

} // namespace pcl::pjl

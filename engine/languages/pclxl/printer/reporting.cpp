#include "engine/base/text.h"
#include "engine/languages/pclxl/printer/machine.h"
#include "engine/languages/pclxl/syntax/causes.h"

// How the machine reports errors: as a printer's error page does, and then in plain words.
namespace pcl::xl {
namespace {

ProblemId problemFor(std::string_view error) {
    const auto has = [error](std::initializer_list<std::string_view> words) {
        return std::ranges::any_of(words, [error](std::string_view word) { return error.find(word) != error.npos; });
    };
    if (has({"Tag", "StreamHeader", "Binding", "ClassName", "Protocol", "Overflow"}))
        return ProblemId::XlSyntax;
    if (has({"Attribute", "ArraySize"}))
        return ProblemId::XlAttribute;
    if (has({"Font", "Character", "Segment", "FST"}) && error != "NoCurrentFont")
        return ProblemId::XlFont;
    return has({"MissingData", "ExtraData", "IllegalData"}) ? ProblemId::XlData : ProblemId::XlSequence;
}

} // namespace

void Machine::report(ProblemId id, const Error& error, std::string_view operatorName, bool stops) {
    if (page() == nullptr)
        return;
    const Offset at = error.culprit.empty() ? offset() : offsetOf(error.culprit.data());
    const std::uint64_t length = error.culprit.empty() ? recorder.current().length : error.culprit.size();
    const std::size_t before = page()->problems.size();
    page()->addProblem(id, at, length, [&] { return error.message; });
    if (page()->problems.size() == before)
        return;
    const bool first = !state.stream.stoppedAt && std::ranges::none_of(page()->problems, [](const Problem& earlier) {
        return earlier.errorPage && earlier.errorPage->stops;
    });
    Problem& problem = page()->problems.back();
    problem.errorPage = {
        "PCL XL",      "xl_error", std::string(error.name), std::string(operatorName), state.stream.position,
        stops && first};
    if (replay_ != nullptr)
        problem.message +=
            fmt::format(" It is at position {} of the user stream that ExecStream runs.", replay_->position);
    else if (stops && first && op_ != Op::Header)
        if (const auto cause = likelyCause(job, state.stream.previous, at, state.stream.order, error.name))
            problem.message += " " + *cause;
    if (stops)
        problem.message +=
            fmt::format(" A printer {} \"{}\".", first ? "stops here with" : "that came this far would say",
                        problem.errorPage->text());
    else
        problem.message += fmt::format(" A printer's warning names it {}.", error.name);
}

void Machine::failInData(const Error& error) {
    if (!state.stream.cutOff)
        report(problemFor(error.name), error, isOperator(op_) ? infoOf(op_).name : "", true);
}

void Machine::fail(const Error& error) {
    failInData(error);
    state.stream.stoppedAt = state.stream.stoppedAt.value_or(state.stream.previous);
}

void Machine::warn(std::string_view name, const std::string& message) {
    report(ProblemId::XlWarning, {name, message}, "", false);
}

void Machine::reportFlaw(const Command& command) {
    const char* holder = replay_ != nullptr ? "user stream" : "job";
    if (command.flaw == Flaw::TooManyValues) {
        fail("InternalOverflow", "More than {} attributes come with no operator.", Command::mostValues);
    } else if (command.flaw == Flaw::IllegalTag) {
        report(ProblemId::XlSyntax,
               {"IllegalTag",
                fmt::format("Byte {:02X} has no meaning here, and {} cannot be read.", *command.tag,
                            counted(command.bytes.size(), "byte")),
                {command.tag, 1}},
               fmt::format("0x{:02x}", *command.tag), true);
    } else if (command.flaw == Flaw::CutOff) {
        recorder.report(ProblemId::TruncatedData, "The {} ends among the attributes of an operator.", holder);
    } else {
        const std::string missing =
            command.dataLength == UINT32_MAX
                ? "before its data"
                : fmt::format("after {} of its {} bytes of data", command.data->size(), command.dataLength);
        report(ProblemId::TruncatedData,
               {"MissingData", fmt::format("The {} ends inside {}, {}.", holder, command.info().name, missing)},
               command.info().name, true);
    }
    state.stream.stoppedAt = state.stream.stoppedAt.value_or(state.stream.previous);
    state.stream.cutOff = replay_ == nullptr && command.flaw >= Flaw::CutOff;
}

std::optional<Bytes> Machine::takeData(const Command& command) {
    if (!command.data) {
        fail("MissingData", "No block of data follows {}.", command.info().name);
    } else if (!state.session.dataOrder) {
        fail("DataSourceNotOpen", "{} has data, but no OpenDataSource has come before it.", command.info().name);
        state.session.dataOrder = state.stream.order;
    }
    return command.data;
}

Bytes Machine::takeData(const Command& command, std::size_t size) {
    const std::optional<Bytes> data = size == 0 && !command.data ? std::nullopt : takeData(command);
    if (data && data->size() != size)
        fail(data->size() < size ? "MissingData" : "ExtraData", "{} has {} of data, and its attributes call for {}.",
             command.info().name, counted(data->size(), "byte"), size);
    return slice(data.value_or(Bytes{}), 0, size);
}

} // namespace pcl::xl

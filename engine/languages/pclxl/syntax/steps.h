#pragma once

#include "engine/languages/pclxl/language.h"
#include "engine/languages/pclxl/syntax/parser.h"

/// How a command is kept as a step. Its opcode is the operator's tag, and its value the operator's position.
namespace pcl::xl {

/// The bits of `Step::form`.
namespace step_form {
constexpr std::uint16_t lowByteFirst = 1;
constexpr std::uint16_t dataLowByteFirst = 2;
/// A command of a user stream that runs from one ReadStream into the next. The step holds only its first part.
constexpr std::uint16_t inPieces = 4;
} // namespace step_form

/// Any step of another language counts as white space.
inline Op opOf(const Step& step) {
    return language().owns(step) ? Op{step.opcode} : Op::WhiteSpace;
}

inline ByteOrder orderOf(const Step& step, std::uint16_t bit = step_form::lowByteFirst) {
    return (step.form & bit) != 0 ? ByteOrder::LowFirst : ByteOrder::HighFirst;
}

/// The command of a step, read again from its bytes. Only a whole operator has attributes.
inline Command commandOf(const Step& step, Bytes job) {
    Command command;
    if (isOperator(opOf(step)) && (step.form & step_form::inPieces) == 0)
        readCommand(step.bytes(job), orderOf(step), command);
    command.op = opOf(step);
    return command;
}

} // namespace pcl::xl

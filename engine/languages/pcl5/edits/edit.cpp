#include "engine/languages/pcl5/edits/edit.h"

#include "engine/base/hash.h"
#include "engine/base/text.h"
#include "engine/base/typed_bytes.h"

namespace pcl::pcl5 {
namespace {

constexpr std::size_t longestEditableData = 256;

Buffer bufferOf(std::string_view text) {
    return {text.begin(), text.end()};
}

std::size_t introducerLength(const Command& command) {
    return command.combined ? 0 : command.group() == 0 ? 2 : 3;
}

bool isEditedAsText(Op op) {
    return op == Op::Text || op == Op::Hpgl;
}

bool isNumber(std::string_view text) {
    if (text.starts_with('+') || text.starts_with('-'))
        text.remove_prefix(1);
    return !text.empty() && text.size() <= 32 && text.find_first_not_of("0123456789.") == std::string_view::npos &&
           std::ranges::count(text, '.') <= 1;
}

} // namespace

std::string introducerOf(const Command& command) {
    return std::string{'\033', command.prefix()}.append(command.group() == 0 ? 0 : 1, command.group());
}

Edit switchOff(const Command& command, Bytes job) {
    Edit edit{command.offset, command.length, {}, "Switch off " + sequenceText(command, job)};
    const bool partFollows = command.continues && !command.unterminated;
    if (partFollows && !command.combined) {
        edit.replacement = bufferOf(introducerOf(command));
    } else if (command.combined && !command.continues) {
        // The part before must now close the sequence. After raster data its letter is out of reach, and the next Esc
        // does.
        const std::uint8_t letter = job[command.offset - 1];
        const bool afterData = command.group() == 'b' && readU8(job, command.end()) == escapeByte;
        if (!afterData && letter >= 'a' && letter <= 'z')
            edit = {command.offset - 1,
                    command.length + 1U,
                    {static_cast<std::uint8_t>(letter & ~0x20U)},
                    edit.description};
    }
    return edit;
}

std::optional<std::string> editableValue(const Command& command, Bytes job) {
    if (isEditedAsText(command.op))
        return asTypedText(command.bytes(job));
    const Bytes data = command.data(job);
    if (command.prefix() == 0 || command.op == Op::Malformed || data.size() > longestEditableData)
        return std::nullopt;
    if (command.info().has(policy::data))
        return hexBytes(data, longestEditableData);
    if (!data.empty())
        return std::nullopt;
    const std::string_view value =
        asText(job.subspan(command.offset, command.head - 1).subspan(introducerLength(command)));
    return value.empty() ? "0" : std::string(value);
}

Edit changeValue(const Command& command, Bytes job, std::string_view value) {
    const std::string description = "Change " + sequenceText(command, job);
    if (!editableValue(command, job))
        throw Failure(sequenceText(command, job) + " has no value that can be changed");
    if (isEditedAsText(command.op))
        return {command.offset, command.length, typedBytes(value, false), description};
    const Offset valueOffset = command.offset + introducerLength(command);
    value = trimmed(value);
    if (!command.info().has(policy::data)) {
        if (!isNumber(value))
            throw Failure("the value must be a number, such as 300, -4 or +1.5");
        return {valueOffset, command.dataOffset() - 1 - valueOffset, bufferOf(value), description};
    }
    const Buffer data = value.empty() ? Buffer{} : typedBytes(value, true);
    Buffer replacement = bufferOf(std::to_string(data.size()));
    replacement.push_back(job[command.dataOffset() - 1]);
    append(replacement, data);
    return {valueOffset, command.end() - valueOffset, std::move(replacement), description};
}

std::size_t commandKey(const Command& command, Bytes job) {
    const Op op = command.op == Op::EndRasterKeeping ? Op::EndRaster : command.op;
    const bool relative = command.hasSign && command.info().has(policy::relative);
    const Bytes data = command.data(job);
    std::size_t key =
        mixedHash(static_cast<std::size_t>(op) * 2 + (relative ? 1 : 0), std::hash<double>()(command.value));
    if (op == Op::Unknown || op == Op::PrimarySymbolSet || op == Op::SecondarySymbolSet)
        key = mixedHash(key, (command.prefix() * 256 + command.group()) * 256 + command.letter(job));
    return mixedHash(key, hashOf(data));
}

} // namespace pcl::pcl5

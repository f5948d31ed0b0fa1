#include "engine/languages/pcl5/syntax/command.h"

#include "engine/base/text.h"
#include "engine/languages/pcl5/hpgl/syntax/hpgl_instructions.h"

namespace pcl::pcl5 {

std::string labelText(const Command& command, Bytes job) {
    const Bytes data = command.data(job);
    std::string text;
    if (command.head == 0 || job[command.dataOffset() - 1] != '<')
        return text;
    for (std::size_t at = 0; at < data.size() && data[at] != '>'; ++at) {
        if (data[at] == escapeByte) {
            ++at; // A status request, which is no part of the label.
            continue;
        }
        if (data[at] == '<' && (readU8(data, at + 1) == '<' || readU8(data, at + 1) == '>'))
            ++at;
        text += static_cast<char>(data[at]);
    }
    return text;
}

std::string sequenceText(const Command& command, Bytes job) {
    const Bytes bytes = command.bytes(job);
    switch (command.op) {
    case Op::Text:
    case Op::DisplayedText: return "Text";
    case Op::Padding: return bytes[0] == 0 ? "NUL" : "Padding";
    case Op::Hpgl: return hpglMnemonic(bytes);
    default: break;
    }
    if (command.info().has(policy::control))
        return sequencePattern(command.op);

    std::string text = "Esc";
    if (command.combined)
        text.append(1, command.prefix()).append(command.group() == 0 ? 0 : 1, command.group());
    const std::size_t start = command.combined ? 0 : 1;
    text += printable(slice(bytes, start, command.head - start));
    if (command.info().has(policy::label) && text.ends_with('<'))
        return text + printable(asBytes(labelText(command, job)), 24) + ">Z";
    if (command.continues)
        text.back() = command.letter(job);
    return text;
}

} // namespace pcl::pcl5

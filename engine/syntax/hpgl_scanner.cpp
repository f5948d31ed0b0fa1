#include "engine/syntax/hpgl_scanner.h"

#include "engine/base/text.h"
#include "engine/syntax/command.h"

namespace pcl {
namespace {

bool isMnemonicLetter(std::uint8_t byte) {
    return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
}

/// One past `terminator`, or at an Esc, which ends any instruction.
std::size_t through(Bytes rest, std::size_t at, std::uint8_t terminator) {
    while (at < rest.size() && rest[at] != escapeByte)
        if (rest[at++] == terminator)
            break;
    return std::min(at, rest.size());
}

std::size_t parametersEnd(Bytes rest, std::size_t at) {
    while (at < rest.size() && rest[at] != escapeByte && rest[at] != ';' && !isMnemonicLetter(rest[at]))
        at = rest[at] == '"' ? through(rest, at + 1, '"') : at + 1;
    return at;
}

} // namespace

bool HpglScanner::startsDeviceControl(Bytes rest) {
    return rest.size() >= 3 && rest[0] == escapeByte && rest[1] == '.';
}

std::size_t HpglScanner::separatorLength(Bytes rest) {
    std::size_t at = 0;
    while (at < rest.size() && rest[at] != escapeByte && (rest[at] <= ' ' || rest[at] == ';' || rest[at] == ','))
        ++at;
    return at;
}

std::size_t HpglScanner::instructionLength(Bytes rest) {
    const std::string mnemonic = upperCase(asText(slice(rest, 0, 2)));
    const std::uint8_t first = readU8(rest, 2);
    const bool hasCharacter = first != 0 && first != ';' && first != '\n' && first != escapeByte;
    std::size_t end = 0;
    if (startsDeviceControl(rest)) {
        end = std::min(asText(rest).find_first_not_of("0123456789;", 3), rest.size());
        end += readU8(rest, end) == ':' ? 1 : 0;
    } else if (!isMnemonicLetter(rest[0]) || !isMnemonicLetter(readU8(rest, 1))) {
        end = parametersEnd(rest, 1);
    } else if (mnemonic == "LB" || mnemonic == "BL" || mnemonic == "WD") {
        end = through(rest, 2, labelTerminator_);
    } else if (mnemonic == "PE") {
        end = through(rest, 2, ';');
    } else {
        end = parametersEnd(rest, (mnemonic == "DT" || mnemonic == "SM") && hasCharacter ? 3 : 2);
    }
    if (mnemonic == "DT" && hasCharacter)
        labelTerminator_ = first;
    else if (mnemonic == "DT" || mnemonic == "IN" || mnemonic == "DF" || mnemonic == "BP")
        *this = {};
    return end + separatorLength(slice(rest, end));
}

} // namespace pcl

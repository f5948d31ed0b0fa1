#include "engine/languages/pcl5/hpgl/syntax/hpgl_scanner.h"

#include "engine/languages/pcl5/hpgl/syntax/hpgl_parser.h"
#include "engine/languages/pcl5/syntax/command.h"

namespace pcl::pcl5 {
namespace {

bool isMnemonicLetter(std::uint8_t byte) {
    return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
}

/// One past the end of the text at `at`, or at an Esc.
std::size_t through(Bytes rest, std::size_t at, LabelSyntax syntax) {
    at += syntax.textLength(slice(rest, at));
    return std::min(at + (readU8(rest, at) == escapeByte ? 0 : syntax.characterBytes()), rest.size());
}

/// Whether all eight bytes lie from the comma to the nine, as signs and points do too.
bool areNumerals(std::uint64_t bytes) {
    constexpr std::uint64_t each = 0x0101010101010101;
    return ((bytes | (bytes + each * (0x7F - '9')) | ~(bytes + each * (0x80 - ','))) & each * 0x80) == 0;
}

std::size_t parametersEnd(Bytes rest, std::size_t at, bool quoted) {
    while (at + 8 <= rest.size() && areNumerals(loadWord(&rest[at])))
        at += 8;
    while (at < rest.size() && rest[at] != escapeByte && rest[at] != ';' && !isMnemonicLetter(rest[at]))
        at = quoted && rest[at] == '"' ? through(rest, at + 1, {'"'}) : at + 1;
    return at;
}

} // namespace

std::size_t LabelSyntax::textLength(Bytes rest) const {
    std::size_t at = 0;
    while (at < rest.size() && rest[at] != escapeByte && (twoByte ? readU16(rest, at) : rest[at]) != terminator)
        at += characterBytes();
    return std::min(at, rest.size());
}

bool HpglScanner::startsMnemonic(Bytes rest) {
    return isMnemonicLetter(readU8(rest, 0)) && isMnemonicLetter(readU8(rest, 1));
}

bool HpglScanner::startsDeviceControl(Bytes rest) {
    return rest.size() >= 3 && rest[0] == escapeByte && rest[1] == '.';
}

bool HpglScanner::namesCharacter(Bytes rest) {
    const std::uint8_t first = readU8(rest, 2);
    return first != 0 && first != ';' && first != '\n' && first != escapeByte;
}

std::size_t HpglScanner::separatorLength(Bytes rest) {
    std::size_t at = 0;
    while (at < rest.size() && rest[at] != escapeByte && (rest[at] <= ' ' || rest[at] == ';' || rest[at] == ','))
        ++at;
    return at;
}

std::size_t HpglScanner::instructionLength(Bytes rest) {
    const HpglInfo& info = hpglInfo(rest);
    std::size_t end = 0;
    if (info.op == HpglOp::DeviceControl) {
        end = std::min(asText(rest).find_first_not_of("0123456789;", 3), rest.size());
        end += readU8(rest, end) == ':' ? 1 : 0;
    } else if (!startsMnemonic(rest)) {
        end = parametersEnd(rest, 1, false);
    } else if (info.has(hpgl_policy::text)) {
        end = through(rest, 2, labels_);
    } else if (info.has(hpgl_policy::encoded)) {
        end = through(rest, 2, {';'});
    } else {
        const bool hasCharacter = info.has(hpgl_policy::character) && namesCharacter(rest);
        end = parametersEnd(rest, hasCharacter ? 3 : 2, info.has(hpgl_policy::quoted) || info.op == HpglOp::Unknown);
    }
    if (info.op == HpglOp::LabelTerminator)
        labels_.terminator = namesCharacter(rest) ? rest[2] : LabelSyntax{}.terminator;
    else if (info.op == HpglOp::LabelMode)
        labels_.twoByte = parseHpgl(rest.first(end), 0).choosesTwoBytes();
    else if (info.op == HpglOp::Initialize || info.op == HpglOp::DefaultValues || info.op == HpglOp::BeginPlot)
        labels_ = {};
    return end + separatorLength(slice(rest, end));
}

} // namespace pcl::pcl5

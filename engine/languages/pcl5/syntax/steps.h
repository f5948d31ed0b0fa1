#pragma once

#include "engine/languages/pcl5/language.h"
#include "engine/languages/pcl5/syntax/command.h"

namespace pcl::pcl5 {

/// Each command's roles, but for those that depend on how it is written.
inline constexpr auto rolesByOp = [] {
    std::array<Roles, commandTable.size()> roles{};
    for (std::size_t op = 0; op < roles.size(); ++op)
        roles[op] = (commandTable[op].has(policy::obsolete) ? role::obsolete : 0) |
                    (commandTable[op].has(policy::inRaster | policy::locked) ? role::partOfRaster : 0);
    const auto give = [&](Roles more, std::initializer_list<Op> ops) {
        for (const Op op : ops)
            roles[static_cast<std::size_t>(op)] |= more;
    };
    give(role::transfer, {Op::TransferPlane, Op::TransferRow});
    give(role::endsRow, {Op::TransferRow});
    give(role::movesRows, {Op::RasterYOffset, Op::RasterXOffset});
    give(role::packing, {Op::CompressionMethod, Op::SeedRowSource});
    give(role::setsMethod, {Op::CompressionMethod});
    give(role::filler, {Op::Padding, Op::DoubledEscape});
    give(role::unknown, {Op::Unknown});
    give(role::placesText,
         {Op::Text, Op::Tab, Op::Backspace, Op::CarriageReturn, Op::LineFeed, Op::ShiftIn, Op::ShiftOut,
          Op::MoveToColumn, Op::MoveToRow, Op::MoveXDecipoints, Op::MoveYDecipoints, Op::MoveX, Op::MoveY});
    give(role::endsLine, {Op::CarriageReturn, Op::LineFeed});
    give(role::choosesFont, {Op::PrimarySymbolSet, Op::PrimarySpacing, Op::PrimaryPitch, Op::PrimaryHeight,
                             Op::PrimaryStyle, Op::PrimaryWeight, Op::PrimaryTypeface, Op::PrimaryFontById,
                             Op::PrimaryDefaultFont, Op::PrimaryPlacement, Op::PrimaryQuality});
    give(role::choosesFont, {Op::SecondarySymbolSet, Op::SecondarySpacing, Op::SecondaryPitch, Op::SecondaryHeight,
                             Op::SecondaryStyle, Op::SecondaryWeight, Op::SecondaryTypeface, Op::SecondaryFontById,
                             Op::SecondaryDefaultFont, Op::SecondaryPlacement, Op::SecondaryQuality});
    return roles;
}();

/// `step` is one of this language.
inline void pack(const Command& command, Step& step) {
    step.offset = command.offset;
    step.value = command.value;
    step.length = command.length;
    step.roles = rolesByOp[static_cast<std::size_t>(command.op)] | (command.prefixBits == 0 ? 0 : role::numeric);
    step.form = static_cast<std::uint16_t>(command.prefixBits | command.groupBits << 4 | command.hasSign << 9 |
                                           command.continues << 10 | command.unterminated << 11 |
                                           command.truncated << 12 | command.combined << 13);
    step.opcode = static_cast<std::uint8_t>(command.op);
    step.head = command.head;
}

inline Op opOf(const Step& step) {
    static const PrintLanguage& ours = language(); // The checks ask several times for each step.
    return ours.owns(step) ? static_cast<Op>(step.opcode) : Op::Outside;
}

inline Command commandOf(const Step& step) {
    Command command{
        .offset = step.offset, .value = step.value, .length = step.length, .op = opOf(step), .head = step.head};
    const unsigned form = command.op == Op::Outside ? 0 : step.form;
    command.prefixBits = form & 15U;
    command.groupBits = form >> 4 & 31U;
    command.hasSign = (form >> 9 & 1U) != 0;
    command.continues = (form >> 10 & 1U) != 0;
    command.unterminated = (form >> 11 & 1U) != 0;
    command.truncated = (form >> 12 & 1U) != 0;
    command.combined = (form >> 13 & 1U) != 0;
    return command;
}

} // namespace pcl::pcl5

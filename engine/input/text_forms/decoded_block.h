#pragma once

#include "engine/base/problem.h"

#include <optional>

namespace pcl {

/// A form has to start within this much of a text.
constexpr std::size_t textHeadBytes = std::size_t{64} * 1024;

/// The bytes that one stretch of a text spells.
struct DecodedBlock {
    Buffer bytes;
    std::vector<Problem> problems;
    std::size_t textSize = 0;
    std::optional<int> peer; ///< Which end of a connection sent them, where Wireshark says so.

    void reportDamage(std::string message) {
        problems.push_back({ProblemId::ContainerDamaged, bytes.size(), 0, std::move(message)});
    }
};

using DecodedBlocks = std::vector<DecodedBlock>;

/// Whether decoded bytes are a job or a container of one, which tells a form from text that happens to look like it.
bool isWorthUnwrapping(Bytes bytes);

/// The peer that the label at the end of `text` names, as in `char peer0_3[] =` or `peer: 0`.
std::optional<int> peerLabelled(std::string_view text);

/// Of the two sides of a connection, the one that is not the printer's.
DecodedBlock requestAmong(DecodedBlock first, DecodedBlock second);

} // namespace pcl

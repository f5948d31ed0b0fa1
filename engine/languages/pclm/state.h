#pragma once

#include "engine/base/affine.h"
#include "engine/page/interpreter.h"

namespace pcl::pclm {

/// The page in the printer: what its object has announced, and what of that is still to come.
struct OpenPage {
    Offset offset = 0;
    std::map<std::string, int, std::less<>> images; ///< Objects, by the names that the contents use.
    std::vector<int> contents;
    std::vector<Affine> transforms;    ///< To the sheet: the contents' stack of them.
    std::multimap<int, Affine> strips; ///< Where each object goes.
};

struct State {
    Shared<JobTicket> pjl;
    Shared<Fields> ticket;
    Sheet sheet; ///< Of the page in the printer, or else of the one before.
    int sheetsUsed = 0;
    bool backIsFree = false;
    bool inDocument = false; ///< Its header has come, and its trailer has not.
    std::optional<Shared<OpenPage>> page;
    Offset position = 0;

    /// Of the job's own ticket, or empty.
    std::string_view ticketValue(std::string_view name) const;
};

SnapshotPtr snapshotOf(const State& state);

/// A printer that goes on from that state.
std::unique_ptr<Interpreter> printerIn(const PrintContext& context, const State& state);

} // namespace pcl::pclm

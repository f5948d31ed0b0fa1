#pragma once

#include "engine/base/geometry.h"
#include "engine/page/step.h"

#include <optional>
#include <string>

// How a language tells why a page is as it is.
//
// A setting is named by its place in `Snapshot::fields`, such as "Page: Top margin", or after a variable of the
// ticket, such as "PJL: PAPER". No interpreter keeps track of who set one: that is found when someone asks, by looking
// for the step at which its value changes.
namespace pcl {

/// A symptom that a user may ask about.
enum class Topic : std::uint8_t {
    Blank,
    PageEnd,
    Paper,
    Orientation,
    Tray,
    Duplex,
    Copies,
    Font,
    Missing,
    Garbage,
    Position,
    Colour,
};

constexpr std::string_view ticketPrefix = "PJL: ";
/// The value of a download, such as "font 3", that the printer does not hold.
constexpr std::string_view noDownload = "not in the printer";

/// Something that a printer did which the bytes do not show, such as a request that it refused or ink that it lost.
struct Reason {
    Topic topic = Topic::Missing;
    std::string message; ///< Whole sentences, or nothing where only the setting matters.
    StepIndex step = none;
    std::string setting;          ///< The one that brought it about, if any. Its origin completes the answer.
    Box place;                    ///< On the sheet, if it lies anywhere.
    std::optional<Offset> offset; ///< Of the cause, where that is not the step.
};

/// The families of settings that a command touches, a bit for each. They only narrow the search for the steps that
/// are worth a look at the state, so a language may use the other bits as it likes.
struct Reach {
    static constexpr std::uint8_t ticket = 1;
    static constexpr std::uint8_t sheet = 2; ///< What any mark depends on, such as the paper.
    static constexpr std::uint8_t download = 0x80;
    static constexpr std::uint8_t all = 0xFF;

    std::uint8_t sets = 0;     ///< It is sent to set one of these.
    std::uint8_t restores = 0; ///< It may put these back to their defaults.
    std::uint8_t uses = 0;     ///< These have had their effect once it has run.
};

} // namespace pcl

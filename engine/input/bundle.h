#pragma once

#include "engine/base/failure.h"
#include "engine/input/unwrapped.h"

namespace pcl {

/// One of the things in a container that can hold several: a file in an archive, a connection in a capture, or a
/// block of Base64 in a mail.
struct Part {
    enum class Origin : std::uint8_t {
        File,    ///< It may be a container of any kind again.
        Wire,    ///< It is what some device got, so a hex dump in it is text to be printed.
        Printer, ///< The same, where the device is known to be a printer.
    };

    std::string description; ///< Safe to print.
    std::uint64_t size = 0;
    std::vector<std::string> containers; ///< What lies round it, outermost first.
    Origin origin = Origin::File;
    bool deflated = false; ///< With no header that would show it.
    Unwrapped head;        ///< Its start, which is enough to tell what it is.
    /// Gives all of it, or throws Failure. The container's bytes must still be there. Unset when `head` is all.
    std::function<Unwrapped(const Progress&)> read;
    std::string refusal; ///< Why it cannot be read, if that is known beforehand.
};

/// The parts of one container, in its own order. Those who make it throw Failure where it would be empty.
using Bundle = std::vector<Part>;

} // namespace pcl

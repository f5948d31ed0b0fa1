#include "engine/platform/descriptor.h"

#include "engine/base/failure.h"
#include "engine/base/text.h"

#include <fmt/core.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

namespace pcl {

Descriptor& Descriptor::operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
}

bool Descriptor::hasInput() const {
    pollfd request{number_, POLLIN, 0};
    return poll(&request, 1, 0) > 0;
}

bool Descriptor::awaitInput() const {
    return awaitAnyInput({this});
}

std::optional<std::size_t> Descriptor::readSome(MutableBytes into) const {
    for (;;) {
        const ssize_t count = read(number_, into.data(), into.size());
        if (count >= 0)
            return count;
        if (errno == EAGAIN)
            awaitInput();
        else if (errno != EINTR)
            return std::nullopt;
    }
}

bool Descriptor::writeAll(Bytes bytes) const {
    while (!bytes.empty()) {
        const ssize_t count = write(number_, bytes.data(), bytes.size());
        if (count >= 0)
            bytes = bytes.subspan(count);
        else if (pollfd request{number_, POLLOUT, 0}; errno == EAGAIN) // Our parent may have set O_NONBLOCK.
            poll(&request, 1, -1);
        else if (errno != EINTR)
            return false;
    }
    return true;
}

bool Descriptor::close() {
    return !isOpen() || ::close(std::exchange(number_, -1)) == 0;
}

bool awaitAnyInput(const std::vector<const Descriptor*>& descriptors) {
    constexpr int milliseconds = 50;
    std::vector<pollfd> requests;
    requests.reserve(descriptors.size());
    for (const Descriptor* descriptor : descriptors)
        requests.push_back({descriptor->number(), POLLIN, 0});
    return poll(requests.data(), requests.size(), milliseconds) > 0;
}

void throwSystemFailure(std::string_view action, std::string_view subject) {
    const std::string reason = std::generic_category().message(errno);
    throw Failure(fmt::format("cannot {} {}: {}", action, displayable(subject), reason));
}

} // namespace pcl

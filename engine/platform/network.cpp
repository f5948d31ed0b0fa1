#include "engine/platform/network.h"

#include "engine/base/failure.h"
#include "engine/base/text.h"

#include <arpa/inet.h>
#include <fmt/core.h>
#include <netdb.h>
#include <sys/socket.h>

#include <array>
#include <cerrno>
#include <memory>

namespace pcl {

ServerSocket::ServerSocket(const std::string& address, int port) {
    const std::string place = fmt::format("{} port {}", displayable(address), port);
    if (port < 0 || port > 65535)
        throw Failure(fmt::format("cannot listen on {}: a port is a number from 0 to 65535", place));
    const addrinfo hints{.ai_flags = AI_NUMERICHOST | AI_NUMERICSERV, .ai_socktype = SOCK_STREAM};
    addrinfo* found = nullptr;
    if (getaddrinfo(address.c_str(), std::to_string(port).c_str(), &hints, &found) != 0)
        throw Failure(fmt::format("cannot listen on {}: the address must be numeric, such as 127.0.0.1", place));
    const std::unique_ptr<addrinfo, void (*)(addrinfo*)> owner(found, freeaddrinfo);

    socket_ = Descriptor(socket(found->ai_family, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0));
    const int yes = 1;
    if (!socket_.isOpen() || setsockopt(socket_.number(), SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes) != 0 ||
        bind(socket_.number(), found->ai_addr, found->ai_addrlen) != 0 || listen(socket_.number(), SOMAXCONN) != 0)
        throwSystemFailure("listen on", place);
}

int ServerSocket::port() const {
    sockaddr_in6 address{}; // The port of an IPv4 address is in the same place.
    socklen_t size = sizeof address;
    getsockname(socket_.number(), reinterpret_cast<sockaddr*>(&address), &size);
    return ntohs(address.sin6_port);
}

Descriptor ServerSocket::accept() const {
    Descriptor connection(accept4(socket_.number(), nullptr, nullptr, SOCK_CLOEXEC));
    if (!connection.isOpen() && (errno == EMFILE || errno == ENFILE || errno == ENOMEM))
        throwSystemFailure("accept", "a connection");
    return connection;
}

void abortConnection(Descriptor& connection) {
    const linger atOnce{.l_onoff = 1, .l_linger = 0};
    setsockopt(connection.number(), SOL_SOCKET, SO_LINGER, &atOnce, sizeof atOnce);
    connection.close();
}

std::string endpointText(Bytes address, int port) {
    const bool isVersion6 = address.size() == sizeof(in6_addr);
    std::array<char, INET6_ADDRSTRLEN> text{};
    inet_ntop(isVersion6 ? AF_INET6 : AF_INET, address.data(), text.data(), text.size());
    return isVersion6 ? fmt::format("[{}]:{}", text.data(), port) : fmt::format("{}:{}", text.data(), port);
}

} // namespace pcl

#include "tests/support/sending.h"

#include <arpa/inet.h>

namespace pcl::test {

Descriptor sendTo(int port, std::string_view job) {
    Descriptor connection(socket(AF_INET, SOCK_STREAM, 0));
    const sockaddr_in address{AF_INET, htons(static_cast<std::uint16_t>(port)), {htonl(INADDR_LOOPBACK)}};
    if (connect(connection.number(), reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0 ||
        !connection.writeAll(asBytes(job)))
        throwSystemFailure("send", "the job");
    return connection;
}

} // namespace pcl::test

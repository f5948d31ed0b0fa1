#include "app/cli/terminal_output.h"

#include "engine/base/text.h"
#include "engine/platform/output_target.h"
#include "engine/platform/terminal.h"

#include <fmt/core.h>

#include <chrono>
#include <system_error>
#include <utility>

namespace pcl::cli {
namespace {

bool progressShown = false;
bool outputIsTaken = false;

void clearProgress() {
    if (std::exchange(progressShown, false))
        std::fputs("\r\033[K", stderr);
}

void requireWritten(bool written) {
    if (!written)
        throw Failure("cannot write the output: " + std::generic_category().message(errno));
}

} // namespace

void print(std::string_view text) {
    clearProgress();
    requireWritten(std::fwrite(text.data(), 1, text.size(), outputIsTaken ? stderr : stdout) == text.size());
}

void keepClearOf(const std::string& output) {
    outputIsTaken = outputIsTaken || (!output.empty() && leadsToStandardOutput(output));
}

void flushOutput() {
    clearProgress();
    requireWritten(std::fflush(stdout) == 0);
}

void tell(std::string_view message) {
    clearProgress();
    std::fputs(("pclscope-cli: " + displayable(message) + "\n").c_str(), stderr);
}

std::string indented(const Fields& fields, std::size_t indent) {
    std::string text;
    for (const Field& field : fields)
        text += fmt::format("{:{}}{}{}{}\n{}", "", indent, displayable(field.name), field.value.empty() ? "" : ": ",
                            displayable(field.value), indented(field.children, indent + 2));
    return text;
}

Progress terminalProgress(std::string activity) {
    using Clock = std::chrono::steady_clock;
    using namespace std::chrono_literals;
    catchInterrupts();
    return
        [activity = std::move(activity), next = Clock::now() + 400ms](std::uint64_t done, std::uint64_t total) mutable {
            if (Clock::now() >= next && stderrIsTerminal()) {
                next = Clock::now() + 100ms;
                progressShown = true;
                std::fputs(fmt::format("\r{} {} (Ctrl+C stops)\033[K", activity,
                                       total == 0 ? sizeText(done) : fmt::format("{}%", done * 100 / total))
                               .c_str(),
                           stderr);
            }
            return !interrupted();
        };
}

} // namespace pcl::cli

#include "app/cli/parsing.h"
#include "app/cli/terminal_output.h"
#include "engine/base/cancelling.h"
#include "engine/platform/memory.h"
#include "engine/platform/terminal.h"

int main(int argc, char** argv) {
    using namespace pcl;
    try {
        keepFreedMemory();
        const CancelScope scope(interrupted);
        const cli::ExitCode code = cli::parseAndRun(argc, argv);
        cli::flushOutput();
        return code;
    } catch (const Cancelled&) {
        cli::tell("cancelled");
        return cli::Interrupted;
    } catch (const std::bad_alloc&) {
        cli::tell("there is not enough memory");
    } catch (const std::exception& failure) {
        cli::tell(failure.what());
    }
    return cli::CannotRun;
}

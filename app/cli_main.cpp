#include "app/cli/opening.h"
#include "app/cli/parsing.h"
#include "app/cli/terminal_output.h"
#include "engine/base/cancelling.h"
#include "engine/platform/memory.h"
#include "engine/platform/output_file.h"
#include "engine/platform/terminal.h"

namespace {

using namespace pcl;

cli::ExitCode runToTheEnd(int argc, char** argv) {
    try {
        const CancelScope scope(interrupted);
        const cli::ExitCode code = cli::parseAndRun(argc, argv);
        cli::flushOutput();
        cli::requireInputsIntact();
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

} // namespace

int main(int argc, char** argv) {
    keepFreedMemory();
    surviveFileSizeLimit();
    const cli::ExitCode code = runToTheEnd(argc, argv);
    passOnInterrupt();
    return code;
}

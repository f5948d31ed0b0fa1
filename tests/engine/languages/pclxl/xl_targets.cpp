#include "tests/engine/languages/pclxl/xl_targets.h"

#include "engine/languages/pclxl/syntax/parser.h"
#include "engine/languages/pclxl/syntax/value_words.h"
#include "tests/engine/languages/pclxl/assembling.h"
#include "tests/engine/robustness/whole_path.h"

namespace pcl::test {
namespace {

void promiseSoundCommand(const xl::Command& command, Bytes rest) {
    const auto within = [&](Bytes part) {
        return part.data() >= command.bytes.data() && part.data() + part.size() <= rest.data() + command.bytes.size();
    };
    promise(command.bytes.data() == rest.data() && !command.bytes.empty() && command.bytes.size() <= rest.size(),
            "each byte is in exactly one command");
    promise(!command.data || within(*command.data), "the data lies in its command");
    for (const xl::Value& value : command.values())
        promise(within(value.bytes) && within({value.numbers, value.count * xl::sizeOf(value.number)}),
                "an attribute lies in its command");
    if (!xl::isOperator(command.op))
        return;
    promiseSafeText(xl::attributeSummary(command));
    if (!xl::hasSoundAttributes(command)) {
        const std::optional<xl::Error> error = xl::checkAttributes(command);
        promise(error.has_value(), "unsound attributes have an error");
        promiseSafeText(error->message);
    }
}

} // namespace

void cutOperators(Bytes input) {
    const Bytes stream = slice(input, std::max<std::size_t>(asText(input).find(" HP-PCL XL") + 1, 2) - 2);
    const xl::StreamHeader header = xl::readHeader(stream);
    promise(header.length <= stream.size(), "the header lies in the stream");
    xl::Command command;
    for (const xl::ByteOrder order : {xl::ByteOrder::LowFirst, xl::ByteOrder::HighFirst}) {
        for (Bytes rest = stream.subspan(header.length); !xl::endsStream(rest);) {
            xl::readCommand(rest, order, command);
            promiseSoundCommand(command, rest);
            rest = rest.subspan(command.bytes.size());
        }
    }
}

void drawXl(Bytes input) {
    followWholePath(input, devices().front());
}

std::vector<std::string> xlToolSeeds() {
    std::vector<std::string> seeds = xlSeeds();
    for (std::string& seed : seeds)
        seed += "\nname contains 'Image' or problem";
    return seeds;
}

} // namespace pcl::test

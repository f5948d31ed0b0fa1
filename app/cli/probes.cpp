#include "app/cli/opening.h"
#include "app/cli/subcommands.h"
#include "app/cli/terminal_output.h"
#include "engine/analyse/diagnosis/each_page.h"
#include "engine/analyse/statistics/coverage.h"
#include "engine/analyse/statistics/rows.h"
#include "engine/analyse/tracing/blame.h"
#include "engine/base/text.h"
#include "engine/export/json.h"
#include "engine/page/paint/operation_formula.h"
#include "engine/page/snapshot.h"
#include "engine/page/words.h"

namespace pcl::cli {
namespace {

std::pair<int, int> parsePixel(std::string_view text) {
    const auto coordinate = [](std::string_view digits) {
        if (const std::optional<int> value = parseWhole<int>(trimmed(digits)))
            return *value;
        throw Failure("--at takes a pixel as X,Y, such as 120,300");
    };
    const std::size_t comma = text.find(',');
    return {coordinate(text.substr(0, comma)),
            coordinate(comma == std::string_view::npos ? "" : text.substr(comma + 1))};
}

std::string_view roleName(PixelEvent::Role role) {
    constexpr std::array names{"drew", "supplied", "passed"};
    return names[static_cast<std::size_t>(role)];
}

JsonObject eventJson(const Page& page, const PixelEvent& event) {
    const Step& command = page.steps[event.moment.step];
    return JsonObject()
        .add("offset", command.offset)
        .add("sequence", sequenceText(command, page.job()))
        .add("role", roleName(event.role))
        .add("what", event.what)
        .add("source", hexColour(event.source))
        .add("texture", hexColour(event.texture))
        .add("operation", event.operation)
        .add("before", hexColour(event.before))
        .add("result", hexColour(event.after));
}

std::string eventText(const Page& page, const PixelEvent& event) {
    const Step& command = page.steps[event.moment.step];
    std::string effect = "left it as it was";
    if (event.role == PixelEvent::Role::Supplied)
        effect = "supplied the byte that later delta rows kept";
    else if (event.role == PixelEvent::Role::Drew)
        effect = fmt::format("{} to {} by {}, with source {} and texture {}", hexColour(event.before),
                             hexColour(event.after), operationFormula(event.operation), hexColour(event.source),
                             hexColour(event.texture));
    return fmt::format("{:>10}  {:<14} {}: {}\n", command.offset, sequenceText(command, page.job()), event.what,
                       effect);
}

} // namespace

ExitCode blame(const Arguments& arguments) {
    const auto [x, y] = parsePixel(arguments.at);
    const PagePtr page = openIndexed(arguments)->decodePage(arguments.page);
    const RenderOptions options{.dpi = 1.0 * arguments.dpi.value_or(defaultResolution(*page)),
                                .upright = !arguments.sheet};
    if (const Area extent = Projection(*page, options.dpi, options.upright).extent(); !extent.contains(x, y))
        throw Failure(fmt::format("there is no pixel {},{}: the page has {} x {} at {} dpi", x, y, extent.width(),
                                  extent.height(), options.dpi));
    const std::vector<PixelEvent> events = pixelHistory(*page, options, x, y);
    if (!arguments.json) {
        for (const PixelEvent& event : events)
            print(eventText(*page, event));
        print(events.empty() ? "No command touched this pixel.\n" : "");
        return Done;
    }
    std::vector<JsonObject> touched;
    std::vector<JsonObject> passed;
    for (const PixelEvent& event : events)
        (event.role == PixelEvent::Role::Passed ? passed : touched).push_back(eventJson(*page, event));
    print(JsonObject()
              .addList("commands", touched)
              .addList("passed", passed)
              .add("colour", hexColour(events.empty() ? white : events.back().after))
              .line());
    return Done;
}

ExitCode state(const Arguments& arguments) {
    const JobPtr job = openIndexed(arguments);
    const auto [page, step] = stepAtOffset(*job, offsetArgument(arguments.at));
    const SnapshotPtr after = job->stateAt(*page, page->lastStepUnder(step));
    Fields groups = after->fields();
    Field held{"Resources"};
    for (const Resource& resource : after->resources(page))
        held.children.push_back(
            {resource.title,
             resource.details + (resource.definedAt ? fmt::format(", from offset {}", *resource.definedAt) : "")});
    groups.push_back(held);
    const Step& command = page->steps[step];
    const std::string sequence = sequenceText(command, page->job());
    const auto entry = [](const Field& field) {
        return JsonObject().add("name", field.name).add("value", field.value);
    };
    print(arguments.json ? JsonObject()
                               .add("offset", command.offset)
                               .add("page", page->number)
                               .add("sequence", sequence)
                               .addList("state", flattened(groups), entry)
                               .line()
                         : fmt::format("After {} at offset {}, on page {}\n{}", sequence, command.offset, page->number,
                                       indented(groups, 0)));
    return Done;
}

ExitCode planes(const Arguments& arguments) {
    const auto linesOf = [&](const Page& page) {
        std::string lines;
        for (const PlaneCoverage& plane : coverageOf(page))
            lines += arguments.json
                         ? JsonObject()
                               .add("page", page.number)
                               .add("component", colorantName(plane.colorant))
                               .add("plane", plane.plane)
                               .add("coverage", plane.share)
                               .line()
                         : fmt::format("Page {:<5} {:<24} {:6.2f}%\n", page.number, plane.name, plane.share * 100);
        return lines;
    };
    forEachPage(*openIndexed(arguments), linesOf, print, terminalProgress("Measuring"));
    return Done;
}

} // namespace pcl::cli

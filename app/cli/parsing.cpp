#include "app/cli/parsing.h"

#include "app/cli/subcommands.h"
#include "app/cli/terminal_output.h"
#include "engine/base/limits.h"
#include "engine/job/languages.h"

#include <CLI/CLI.hpp>

namespace pcl::cli {
namespace {

class CommandLine {
public:
    CommandLine() {
        app_.set_version_flag("--version", "pclscope " PCLSCOPE_VERSION);
        app_.require_subcommand(0, 1);
        app_.footer(
            "Exit codes: 0 done; 1 check found an error, diff a difference, or search nothing; 2 it could not run.");
        declareReports();
        declareRemedies();
        declarePictures();
        declareReading();
        declareTools();
        declareHandingOn();
    }

    ExitCode run(int argc, char** argv) {
        try {
            app_.parse(argc, argv);
        } catch (const CLI::Success& request) {
            app_.exit(request);
            return Done;
        } catch (const CLI::ParseError& error) {
            throw Failure(std::string(error.what()) + "; try --help");
        }
        if (app_.get_subcommands().empty())
            throw Failure("name a subcommand, such as info, dump, check or render; try --help");
        deviceNamed(arguments_.device);
        languageChosenAs(arguments_.language);
        return actions_.at(app_.get_subcommands().front())(arguments_);
    }

private:
    using Action = ExitCode (*)(const Arguments&);

    CLI::App& declare(const char* name, const char* summary, Action action) {
        CLI::App& command = *app_.add_subcommand(name, summary);
        actions_[&command] = action;
        command.add_option("--device", arguments_.device, "Treat the job as this printer would; see `list devices`");
        command.add_option("--language", arguments_.language,
                           "Read the job as pcl, hpgl, pclxl or pclm, whatever it looks like");
        command.add_flag("--json", arguments_.json, "Write JSON");
        return command;
    }

    CLI::App& declareOnJob(const char* name, const char* summary, Action action) {
        CLI::App& command = declare(name, summary, action);
        command.add_option("FILE", arguments_.file, "A job, capture, archive or dump; - for standard input")
            ->required();
        command.add_option("--stream", arguments_.stream, "Which job of a capture or archive, from 1")
            ->check(CLI::Range(1, INT32_MAX));
        command.add_flag("--repair", arguments_.repair, "Undo converted line endings or UTF-8 first");
        return command;
    }

    void declareReports() {
        const char* filter = "Such as 'method == 9 && encoded > 200'; see `list filters`";
        declareOnJob("info", "Sum up the job", info);
        CLI::App& dumping = declareOnJob("dump", "List the commands", dump);
        dumping.add_option("--filter", arguments_.filter, filter);
        dumping.add_flag("--opcodes", arguments_.opcodes, "Open transfers into their opcodes");
        dumping.add_flag("--macros", arguments_.macros, "Also list what macros run");
        CLI::App& listing = declareOnJob("rows", "List each plane of each raster row", rows);
        listing.add_option("--filter", arguments_.filter, filter);
        listing.add_flag("--csv", arguments_.csv, "Write CSV")->excludes("--json");
        declareOnJob("check", "Find what is wrong", check).add_flag("--all", arguments_.all, "List repeats one by one");
        CLI::App& comparing =
            declareOnJob("diff", "Compare two jobs, or a job and the picture that it was made from", diff);
        comparing.add_option("OTHER", arguments_.otherFile, "A job, or a picture: PNG, PNM, TIFF, CUPS or PWG raster")
            ->required();
        comparing.add_flag("--all", arguments_.all, "List each row that differs, and the commands that agree too");
        declareOnJob("state", "Show the printer's state and resources after a command", state)
            .add_option("--at", arguments_.at, "The offset of one of its bytes")
            ->required();
        declareOnJob("what-if", "Size the raster under other compression methods", whatIf)
            .add_flag("--rows", arguments_.all, "For each row");
        declareOnJob("planes", "Give the ink coverage of each plane", planes);
    }

    void declareRemedies() {
        CLI::App& asking = declareOnJob("why", "Name the commands behind a symptom", why);
        asking
            .add_option("TOPIC", arguments_.name,
                        "blank, page-end, paper, orientation, tray, duplex, copies, font, missing, garbage, position, "
                        "colour or spot")
            ->required();
        asking.add_option("--page", arguments_.askedPage, "By default the first that shows the symptom");
        asking.add_option("--at", arguments_.at, "For spot: X,Y in pixels of the page as render draws it");
        declareResolution(asking);
        CLI::App& fixing = declareOnJob("fix", "Save a copy with each repair that has one right answer", fix);
        fixing.add_option("-o,--output", arguments_.output, "The new file")->required();
        fixing.add_option("--only", arguments_.only, "Mend only the problems with this id")
            ->allow_extra_args(false)
            ->delimiter(',');
    }

    void declareResolution(CLI::App& command) {
        command.add_option("--dpi", arguments_.dpi, "By default the page's highest, 300 at least")
            ->check(CLI::Range(1, limits::resolution));
        command.add_flag("--sheet", arguments_.sheet, "Leave pages as the paper is fed, not upright");
    }

    void declarePictures() {
        CLI::App& drawing = declareOnJob("render", "Write pages as PNG, PPM, PBM, TIFF or PDF", render);
        drawing.add_option("-o,--output", arguments_.output, "Such as out-%d.png; %d is the page's number")->required();
        declareResolution(drawing);
        drawing.add_option("--pages", arguments_.pages, "Such as 1-3,7");
        drawing.add_flag("--vector", arguments_.vector, "Write a PDF of glyphs, paths and images, not of pictures");
        drawing.add_option("--until", arguments_.until, "Stop after the command that holds this offset");
        drawing.add_option("--hide", arguments_.hidden, "Leave out an ink or a plane, such as cyan or black:1")
            ->allow_extra_args(false);
        CLI::App& tracing = declareOnJob("blame", "List the commands that touched a pixel", blame);
        tracing.add_option("--page", arguments_.page, "From 1");
        tracing.add_option("--at", arguments_.at, "X,Y in pixels of the page as render draws it")->required();
        declareResolution(tracing);
    }

    void declareReading() {
        declareOnJob("text", "Print the pages' words in reading order", text)
            .add_option("--pages", arguments_.pages, "Such as 1-3,7");
        CLI::App& searching = declareOnJob("search", "Find bytes in the job, or words on its pages", search);
        searching.add_option("PATTERN", arguments_.name, R"(Text, with \e, \r, \n, \t and \xNN)")->required();
        searching.add_flag("--hex", arguments_.hex, "The pattern is bytes, such as '1B 2A 62'");
        searching.add_flag("--text", arguments_.words, "The pattern is words on the pages, in any case")
            ->excludes("--hex");
        searching.add_option("--pages", arguments_.pages, "With --text, only these, such as 1-3,7")->needs("--text");
    }

    void declareTools() {
        CLI::App& editing = declareOnJob("edit", "Save a changed copy, or some pages as a job that stands alone", edit);
        editing.add_option("-o,--output", arguments_.output, "The new file")->required();
        editing.add_option("--off", arguments_.switchedOff, "Take out the command that holds this offset")
            ->allow_extra_args(false);
        editing.add_option("--set", arguments_.changed, "OFFSET=VALUE gives a command another value")
            ->allow_extra_args(false);
        editing.add_option("--pages", arguments_.pages, "Keep only these, such as 1-3,7");
        CLI::App& listening = declare("listen", "Stand in for a printer on TCP, and save each job", listen);
        listening.add_option("-o,--output", arguments_.output, "The folder to save in; by default the current one");
        listening.add_option("--port", arguments_.port, "9100 by default; 0 takes any free one")
            ->check(CLI::Range(0, 65535));
        listening.add_option("--address", arguments_.address,
                             "127.0.0.1 by default; 0.0.0.0 lets other machines print");
        listening.add_option("--count", arguments_.count, "Stop after so many jobs")->check(CLI::Range(1, INT32_MAX));
        CLI::App& sampling = declare("sample", "Write a built-in job", sample);
        sampling.add_option("NAME", arguments_.name, "inkjet, office or streak")->required();
        sampling.add_option("-o,--output", arguments_.output, "The new file; by default standard output");
        declare("list", "Print a reference table", list)
            .add_option("TABLE", arguments_.name, "commands, problems, devices or filters")
            ->required();
    }

    void declareHandingOn() {
        CLI::App& reducing = declareOnJob("reduce", "Cut the job down to the smallest that shows a fault", reduce);
        reducing.add_option("-o,--output", arguments_.output, "The new file")->required();
        reducing.add_option("--problem", arguments_.problem, "Keep the problem of this id, as `check` gives it");
        reducing.add_option("--test", arguments_.test, "Keep this shell command exiting with 0; {} is the file");
        CLI::App& scrubbing =
            declareOnJob("scrub", "Save a copy without names of people, machines and documents", scrub);
        scrubbing.add_option("-o,--output", arguments_.output, "The new file")->required();
        scrubbing.add_flag("--text", arguments_.scrubsText, "Replace the pages' letters too");
    }

    CLI::App app_{"Inspects, checks and draws PCL print jobs.", "pclscope-cli"};
    Arguments arguments_;
    std::map<const CLI::App*, Action> actions_;
};

} // namespace

ExitCode parseAndRun(int argc, char** argv) {
    return CommandLine().run(argc, argv);
}

} // namespace pcl::cli

#pragma once

#include <optional>
#include <string>
#include <vector>

namespace pcl::cli {

enum ExitCode { Done = 0, Found = 1, CannotRun = 2, Interrupted = 130 };

/// The command line. Each subcommand reads the part that it declares.
struct Arguments {
    std::string file;
    std::string otherFile;
    std::string device = "auto";
    std::string language = "auto";
    std::optional<int> stream;
    bool repair = false;
    bool json = false;
    bool csv = false;
    bool all = false;

    std::string filter;
    bool opcodes = false;
    bool macros = false;

    std::string output;
    std::optional<int> dpi;
    std::optional<std::string> pages;
    std::optional<std::string> until;
    bool sheet = false;
    bool vector = false;
    std::vector<std::string> hidden;

    int page = 1;
    std::string at;
    std::string name; ///< What to search for, list or write.
    bool hex = false;
    bool words = false;
    std::vector<std::string> switchedOff;
    std::vector<std::string> changed;
    std::string problem; ///< What a reduced job must keep.
    std::string test;
    bool scrubsText = false;

    std::optional<int> askedPage;
    std::vector<std::string> only; ///< Ids of problems.

    std::string address = "127.0.0.1";
    int port = 9100;
    int count = 0;
};

} // namespace pcl::cli

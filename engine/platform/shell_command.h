#pragma once

#include "engine/base/bytes.h"

#include <filesystem>
#include <string>

namespace pcl {

/// A user's command that judges files. It is run by the shell, with its output thrown away.
///
/// The file is its standard input, `$1`, and what `{}` stands for. A command that uses none of `{}`, `$`, `|` and `<`
/// gets the file's name as its last argument.
class ShellTest {
public:
    /// Throws Failure when there is no room for a temporary file.
    explicit ShellTest(std::string command);
    ShellTest(const ShellTest&) = delete;
    ShellTest& operator=(const ShellTest&) = delete;
    ~ShellTest();

    /// Whether it exits with 0 for a file of these bytes. Cancelling ends it and all that it has started.
    bool accepts(Bytes bytes) const;

private:
    std::string command_;
    std::filesystem::path folder_;
};

} // namespace pcl

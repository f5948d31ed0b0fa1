#pragma once

#include <QObject>

#include <memory>

namespace pcl::test {

using SuiteFactory = std::unique_ptr<QObject> (*)();

/// Registers the suite of `sourceFile`, which is named NAME_test.cpp, as NAME.
bool registerSuite(const char* sourceFile, SuiteFactory factory);

/// Runs the suite that the first argument names, or all of them. Other arguments go to Qt Test.
int runSuites(int argc, char** argv);

} // namespace pcl::test

#define PCLSCOPE_SUITE(Class)                                                                                          \
    [[maybe_unused]] static const bool registered##Class =                                                             \
        pcl::test::registerSuite(__FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });

#include "tests/support/suite.h"

#include <QFileInfo>
#include <QTest>

#include <map>

namespace pcl::test {
namespace {

std::map<QString, SuiteFactory>& suites() {
    static std::map<QString, SuiteFactory> all;
    return all;
}

} // namespace

bool registerSuite(const char* sourceFile, SuiteFactory factory) {
    return suites().emplace(QFileInfo(sourceFile).baseName().remove("_test"), factory).second;
}

int runSuites(int argc, char** argv) {
    if (argc < 2) {
        int failures = 0;
        for (const auto& [name, factory] : suites())
            failures += QTest::qExec(factory().get(), argc, argv);
        return failures == 0 ? 0 : 1;
    }
    const auto suite = suites().find(argv[1]);
    if (suite == suites().end()) {
        qWarning("There is no suite named %s", argv[1]);
        return 2;
    }
    return QTest::qExec(suite->second().get(), argc - 1, argv + 1) == 0 ? 0 : 1;
}

} // namespace pcl::test

#include "engine/base/bitmap.h"
#include "engine/base/failure.h"
#include "engine/platform/mapped_file.h"
#include "engine/platform/output_file.h"
#include "engine/platform/terminal.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>
#include <QTest>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <fstream>

using namespace pcl;
namespace fs = std::filesystem;

class PlatformTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> temporary_;
    fs::path folder_;

    static std::string firstWordOf(const fs::path& path) {
        std::string word;
        std::ifstream(path) >> word;
        return word;
    }

private Q_SLOTS:
    void init() { folder_ = temporary_.emplace().path().toStdString(); }

    void aMappedFileThatShrinksReadsAsZeros() {
        std::ofstream(folder_ / "job") << std::string(1 << 20, 'x');
        const auto file = MappedFile::map(InputFile(folder_ / "job"));
        fs::resize_file(folder_ / "job", 100);
        QCOMPARE(file->bytes().back(), 0);
        QVERIFY(allBytesAre(slice(file->bytes(), 100), 0));
        QVERIFY(allBytesAre(slice(file->bytes(), 0, 100), 'x'));
    }

    void aMappedFileOutlivesItsReplacement() {
        std::ofstream(folder_ / "job") << "old";
        const auto file = MappedFile::map(InputFile(folder_ / "job"));
        OutputFile(folder_ / "job").commit();
        QCOMPARE(asText(file->bytes()), "old");
    }

    void outputAppearsOnlyOnCommit() {
        std::ofstream(folder_ / "page") << "old";
        OutputFile(folder_ / "page").write(asBytes("dropped"));
        QCOMPARE(std::distance(fs::directory_iterator(folder_), {}), 1);
        OutputFile file(folder_ / "page");
        file.write(asBytes("new"));
        QCOMPARE(firstWordOf(folder_ / "page"), "old");
        file.commit();
        QCOMPARE(firstWordOf(folder_ / "page"), "new");
    }

    void outputGoesThroughALink() {
        std::ofstream(folder_ / "page") << "old";
        fs::create_symlink("page", folder_ / "link");
        OutputFile file(folder_ / "link");
        file.write(asBytes("new"));
        file.commit();
        QCOMPARE(firstWordOf(folder_ / "page"), "new");
        QVERIFY(sameFile(folder_ / "link", folder_ / "." / "page"));
        QVERIFY(!sameFile(folder_ / "page", folder_ / "missing"));
    }

    void aFailedWriteNamesThePathAndTheReason() {
        const fs::path path = folder_ / "missing" / "page";
        std::string message;
        try {
            const OutputFile file(path);
        } catch (const Failure& failure) {
            message = failure.what();
        }
        QCOMPARE(message, "cannot write " + path.string() + ": " + std::generic_category().message(ENOENT));
        QVERIFY_THROWS_EXCEPTION(Failure, OutputFile{folder_});
    }

    void theSecondInterruptEndsTheProgram() {
        const pid_t child = fork();
        if (child == 0) {
            catchInterrupts();
            std::raise(SIGINT);
            if (interrupted())
                std::raise(SIGTERM);
            _exit(0);
        }
        int status = 0;
        waitpid(child, &status, 0);
        QVERIFY(WIFSIGNALED(status));
        QCOMPARE(WTERMSIG(status), SIGTERM);
    }
};

PCLSCOPE_SUITE(PlatformTest)
#include "platform_test.moc"

#include "engine/base/bitmap.h"
#include "engine/base/failure.h"
#include "engine/platform/mapped_file.h"
#include "engine/platform/output_file.h"
#include "engine/platform/terminal.h"
#include "tests/support/folder.h"
#include "tests/support/suite.h"

#include <QTest>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

using namespace pcl;
using namespace pcl::test;
namespace fs = std::filesystem;

class PlatformTest : public QObject {
    Q_OBJECT

    std::optional<Folder> folder_;

private Q_SLOTS:
    void init() { folder_.emplace(); }

    void aMappedFileThatShrinksReadsAsZeros() {
        folder_->write("job", std::string(1 << 20, 'x'));
        const auto file = MappedFile::map(InputFile(folder_->path("job")));
        fs::resize_file(folder_->path("job"), 100);
        QCOMPARE(file->bytes().back(), 0);
        QVERIFY(allBytesAre(slice(file->bytes(), 100), 0));
        QVERIFY(allBytesAre(slice(file->bytes(), 0, 100), 'x'));
    }

    void aMappedFileOutlivesItsReplacement() {
        folder_->write("job", "old");
        const auto file = MappedFile::map(InputFile(folder_->path("job")));
        OutputFile(folder_->path("job")).commit();
        QCOMPARE(asText(file->bytes()), "old");
    }

    void outputAppearsOnlyOnCommit() {
        folder_->write("page", "old");
        OutputFile(folder_->path("page")).write(asBytes("dropped"));
        QCOMPARE(folder_->names(), "page");
        OutputFile file(folder_->path("page"));
        file.write(asBytes("new"));
        QCOMPARE(folder_->read("page"), "old");
        file.commit();
        QCOMPARE(folder_->read("page"), "new");
    }

    void outputGoesThroughALink() {
        folder_->write("page", "old");
        fs::create_symlink("page", folder_->path("link"));
        OutputFile file(folder_->path("link"));
        file.write(asBytes("new"));
        file.commit();
        QCOMPARE(folder_->read("page"), "new");
        QVERIFY(sameFile(folder_->path("link"), folder_->path("./page")));
        QVERIFY(!sameFile(folder_->path("page"), folder_->path("missing")));
    }

    void aFailedWriteNamesThePathAndTheReason() {
        const fs::path path = folder_->path("missing/page");
        std::string message;
        try {
            const OutputFile file(path);
        } catch (const Failure& failure) {
            message = failure.what();
        }
        QCOMPARE(message, "cannot write " + path.string() + ": " + std::generic_category().message(ENOENT));
        QVERIFY_THROWS_EXCEPTION(Failure, OutputFile{folder_->path()});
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

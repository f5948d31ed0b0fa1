#include "engine/base/bitmap.h"
#include "engine/base/failure.h"
#include "engine/platform/mapped_file.h"
#include "engine/platform/output_file.h"
#include "engine/platform/output_target.h"
#include "engine/platform/terminal.h"
#include "tests/support/folder.h"
#include "tests/support/suite.h"

#include <QTest>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <functional>

using namespace pcl;
using namespace pcl::test;
namespace fs = std::filesystem;

class PlatformTest : public QObject {
    Q_OBJECT

    std::optional<Folder> folder_;

    static void save(const fs::path& path, std::string_view text) {
        OutputFile file(path);
        file.write(asBytes(text));
        file.commit();
    }

    /// Such as "exit 0" or "signal 2". Failure is exit 2.
    static QString endOfChild(const std::function<void()>& work) {
        const pid_t child = fork();
        if (child == 0) {
            try {
                work();
            } catch (const Failure&) {
                _exit(2);
            }
            _exit(0);
        }
        int status = 0;
        waitpid(child, &status, 0);
        return WIFSIGNALED(status) ? QString("signal %1").arg(WTERMSIG(status))
                                   : QString("exit %1").arg(WEXITSTATUS(status));
    }

private Q_SLOTS:
    void init() { folder_.emplace(); }

    void aMappedFileThatShrinksReadsAsZeros() {
        folder_->write("job", std::string(1 << 20, 'x'));
        const auto file = MappedFile::map(std::make_shared<InputFile>(folder_->path("job")));
        fs::resize_file(folder_->path("job"), 100);
        QCOMPARE(file->bytes().back(), 0);
        QVERIFY(allBytesAre(slice(file->bytes(), 100), 0));
        QVERIFY(allBytesAre(slice(file->bytes(), 0, 100), 'x'));
        QVERIFY(!file->isIntact());
    }

    void aMappedFileMayGrowButNotBeWrittenAfresh() {
        folder_->write("job", std::string(9000, 'x'));
        const auto file = MappedFile::map(std::make_shared<InputFile>(folder_->path("job")));
        fs::resize_file(folder_->path("job"), 9999);
        QVERIFY(file->isIntact());
        folder_->write("job", std::string(9999, 'y'));
        QVERIFY(!file->isIntact());
    }

    void aMappedFileOutlivesItsReplacement() {
        folder_->write("job", "old");
        const auto file = MappedFile::map(std::make_shared<InputFile>(folder_->path("job")));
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

    void aDanglingLinkGetsItsFile() {
        fs::create_symlink("page", folder_->path("link"));
        save(folder_->path("link"), "new");
        QVERIFY(fs::is_symlink(folder_->path("link")));
        QCOMPARE(folder_->read("page"), "new");
    }

    void aLinkToAnOpenFileAddsToIt() {
        const Descriptor log(open(folder_->write("log", "old").c_str(), O_WRONLY | O_APPEND));
        fs::create_symlink("/dev/fd/" + std::to_string(log.number()), folder_->path("link"));
        save(folder_->path("link"), " one");
        OutputFile seeking(folder_->path("link"), OutputFile::Access::Seeking);
        seeking.write(asBytes(" twx"));
        QCOMPARE(pwrite(seeking.descriptor(), "o", 1, 3), 1);
        seeking.commit();
        QCOMPARE(folder_->read("log"), "old one two");
        QVERIFY(leadsToStandardOutput("-") && leadsToStandardOutput("/dev/stdout") && !leadsToStandardOutput("./-"));
    }

    void aReplacedFileKeepsItsLinksOwnerAndMode() {
        const fs::path page = folder_->write("page", "the old text");
        const uid_t owner = geteuid() == 0 ? 12345 : geteuid();
        QCOMPARE(chown(page.c_str(), owner, getegid()), 0);
        QCOMPARE(chmod(page.c_str(), 0640), 0);
        save(page, "newer");
        fs::create_hard_link(page, folder_->path("twin"));
        save(page, "new");
        QCOMPARE(folder_->read("twin"), "new");
        struct stat status{};
        QCOMPARE(stat(page.c_str(), &status), 0);
        QCOMPARE(std::pair(status.st_uid, status.st_mode & 0777), std::pair(owner, 0640U));
    }

    void aWritableFileInAReadOnlyFolderIsWritten() {
        QCOMPARE(chmod(folder_->write("page", "old").c_str(), 0666), 0);
        QCOMPARE(chmod(folder_->path().c_str(), 0555), 0);
        const QString end = endOfChild([&] {
            // Root may write in any folder.
            if (chdir(folder_->path().c_str()) == 0 && (geteuid() != 0 || setuid(12345) == 0))
                save("page", "new");
        });
        QCOMPARE(chmod(folder_->path().c_str(), 0700), 0);
        QCOMPARE(end, "exit 0");
        QCOMPARE(folder_->read("page"), "new");
    }

    void aLimitOnFileSizeIsAFailureThatLeavesNothing() {
        QCOMPARE(endOfChild([&] {
                     const rlimit limit{4, 4};
                     setrlimit(RLIMIT_FSIZE, &limit);
                     surviveFileSizeLimit();
                     save(folder_->path("page"), "too long");
                 }),
                 "exit 2");
        QCOMPARE(folder_->names(), "");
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
        QCOMPARE(endOfChild([] {
                     catchInterrupts();
                     std::raise(SIGINT);
                     passOnInterrupt();
                     if (interrupted())
                         std::raise(SIGTERM);
                 }),
                 QString("signal %1").arg(SIGTERM));
    }

    void aHangUpIsPassedOnAfterCleaningUp() {
        QCOMPARE(endOfChild([&] {
                     std::signal(SIGHUP, SIG_DFL);
                     catchInterrupts();
                     std::raise(SIGHUP);
                     save(folder_->path("cleaned"), "up");
                     passOnInterrupt();
                 }),
                 QString("signal %1").arg(SIGHUP));
        QCOMPARE(folder_->names(), "cleaned");
    }

    void theTerminalsInterruptIsPassedOn() {
        const Descriptor keyboard(posix_openpt(O_RDWR | O_NOCTTY));
        QVERIFY(keyboard.isOpen() && unlockpt(keyboard.number()) == 0);
        QCOMPARE(endOfChild([&] {
                     setsid();
                     const Descriptor terminal(open(ptsname(keyboard.number()), O_RDWR));
                     ioctl(terminal.number(), TIOCSCTTY, 0);
                     catchInterrupts();
                     keyboard.writeAll(asBytes("\3"));
                     while (!interrupted())
                         terminal.awaitInput();
                     passOnInterrupt();
                 }),
                 QString("signal %1").arg(SIGINT));
    }
};

PCLSCOPE_SUITE(PlatformTest)
#include "platform_test.moc"

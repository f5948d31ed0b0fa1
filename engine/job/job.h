#pragma once

#include "engine/job/languages.h"

#include <condition_variable>
#include <deque>
#include <mutex>

namespace pcl {

/// What the index knows of a page without decoding it.
struct PageEntry {
    Offset begin = 0;
    Offset end = 0;
    std::uint64_t commands = 0; ///< In the stream, not counting the runs of macros.
    bool last = false;
};

class PageRecording;

enum class FirstPage : std::uint8_t { Indexed, Recorded };

/// A job as one device would print it. While one thread indexes it, others may use the pages that are known.
///
/// It keeps a byte range and a checkpoint for each page, and no commands, so the index of a gigabyte is a few
/// megabytes. All else is made again from a checkpoint when it is wanted, which also lets pages be decoded in parallel.
class Job {
public:
    Job(SourcePtr source, const Device& device);

    const SourcePtr& source() const { return source_; }
    Bytes bytes() const { return source_->bytes; }
    const Device& device() const { return device_; }

    /// That of the first stretch that any language reads. Null for a job that is only listed.
    const PrintLanguage* language() const { return language_; }

    /// Finds the pages. Call it once. `progress` is told of bytes, at the first page and every few megabytes.
    /// When the first page is sure to be wanted, it can be recorded on the way, so that its commands run only once.
    void index(const Progress& progress = {}, FirstPage first = FirstPage::Indexed);
    bool indexed() const;

    /// How many pages can be decoded so far. A job that prints nothing still has one, which holds its commands.
    int pageCount() const;
    /// How many of them a printer would print.
    int printedPages() const;
    /// Waits until the page is known, or until indexing has ended without it.
    bool waitForPage(int number) const;
    PageEntry entry(int number) const;
    /// The page that holds a byte, among those known so far; 0 when there is none yet.
    int pageAt(Offset offset) const;

    /// Interprets one page, counted from 1, with the interpreter's own problems.
    std::shared_ptr<Page> decodePage(int number) const;
    /// The state after a step of a page. For a step that runs a macro, it is the state as the macro begins.
    SnapshotPtr stateAt(int number, StepIndex step) const;
    /// The same, but quick however long the page is.
    SnapshotPtr stateAt(const Page& page, StepIndex step) const;

private:
    struct Indexed {
        PageEntry entry;
        std::shared_ptr<const Checkpoint> checkpoint; ///< At or before the page's start.
    };

    void findPages(const Progress& progress, FirstPage first);
    std::shared_ptr<PageRecording> takeRecording(int number) const;
    SnapshotPtr runFrom(const Checkpoint& checkpoint, int number, StepIndex step) const;
    void publish(Indexed page, std::shared_ptr<PageRecording> recording);
    Indexed indexedPage(int number) const;

    SourcePtr source_;
    const Device& device_;
    const PrintLanguage* language_;
    mutable std::mutex mutex_;
    mutable std::condition_variable changed_;
    std::deque<Indexed> pages_;
    mutable std::shared_ptr<PageRecording> recording_; ///< Of the first page, until that is decoded.
    bool printsNothing_ = false;
    bool ended_ = false;
};

using JobPtr = std::shared_ptr<const Job>;

/// A job that has been indexed to its end.
JobPtr indexedJob(SourcePtr source, const Device& device = devices().front(), const Progress& progress = {});

} // namespace pcl

#pragma once

#include "engine/analyse/editing/edit.h"
#include "engine/analyse/statistics/survey.h"
#include "ui/core/file_watch.h"
#include "ui/core/worker.h"

namespace pcl::ui {

/// The job that is open: its bytes with the user's edits, its index and its survey.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);

    void open(const std::filesystem::path& path, std::optional<std::size_t> stream = {},
              std::optional<Language> language = {});
    /// `make` runs on another thread.
    void open(const std::function<Buffer()>& make, const std::string& name);
    void close();
    /// Reads the file again, and drops the edits.
    void reload();
    /// Shows the job in that language, or with none as it is guessed. It drops the edits.
    void readAs(std::optional<Language> language);
    bool reloadsOnChange() const { return reloadsOnChange_; }
    void setReloadsOnChange(bool reloads) { reloadsOnChange_ = reloads; }
    void setDevice(const Device& device);

    void apply(const Edit& edit);
    /// Shows the job as it was before it was damaged. This counts as an edit.
    void repair();
    void undo();
    void redo();
    /// What undo or redo would do; empty when there is nothing.
    QString undoText() const;
    QString redoText() const;
    bool isEdited() const { return version_ > 0; }
    bool hasUnsavedEdits() const { return isEdited() && savedVersion_ != version_; }
    /// Does nothing when that is no longer the source of the job.
    void markSaved(const SourcePtr& source);
    /// The job without its edits.
    const SourcePtr& original() const { return original_; }

    /// Null when nothing is open.
    const JobPtr& job() const { return job_; }
    const Device& device() const { return *device_; }
    bool isDrawable() const { return job_ && job_->language() != nullptr; }
    /// The pages that have been found so far.
    int pageCount() const { return pageCount_; }
    bool isIndexing() const { return loader_.busy(); }

    /// Begins the survey, unless it has begun. It is put off until the first page shows.
    void startSurvey();
    /// Null until the survey is done.
    const std::shared_ptr<const Survey>& survey() const { return survey_; }
    bool isSurveying() const { return surveyor_.busy(); }
    bool isRepairable() const { return repairable_; }

Q_SIGNALS:
    /// `sameWork` is true after an edit, a reload or a change of device, when the user's place should be kept.
    void jobChanged(bool sameWork);
    /// More pages are known, or indexing has ended.
    void pagesFound();
    void surveyed();
    /// `removed` bytes at `offset` have become `added` bytes.
    void bytesMoved(pcl::Offset offset, std::uint64_t removed, std::uint64_t added);
    void savedStateChanged();
    /// The file has changed, and was not reloaded.
    void changedOnDisk();
    void failed(const QString& message);

private:
    struct Change {
        Edit edit;
        std::function<SourcePtr(const Source&)> make;
    };
    using SourceMaker = std::function<SourcePtr(const Progress&)>;

    /// Makes a source and indexes it. `record` is called in between, before the job is announced.
    void load(SourceMaker make, bool sameWork, std::function<void(SourcePtr)> record);
    void loadAfresh(SourceMaker make, bool sameWork);
    void loadChanged(const Change& change);
    void loadVersion(std::size_t version);
    /// Whether a job is on its way to replace this one.
    bool isOpening() const { return opening_ && loader_.busy(); }
    void loadFailed(const QString& message);
    void adopt(JobPtr job, bool sameWork);
    void notePages();
    void fileChanged();

    JobPtr job_;
    const Device* device_ = &devices().front();
    // Undo makes the changes again from the original, so that there is no copy of a large job for each of them.
    SourcePtr original_;
    std::vector<Change> changes_;
    std::size_t version_ = 0; ///< How many of the changes are made.
    std::size_t savedVersion_ = 0;
    bool opening_ = false;
    int pageCount_ = 0;
    QElapsedTimer sincePagesNoted_;
    std::shared_ptr<const Survey> survey_;
    bool surveyStarted_ = false;
    bool repairable_ = false;

    bool reloadsOnChange_ = true;
    FileWatch file_;
    // The survey waits for the index, so the loader is the first to be stopped.
    Worker surveyor_{this};
    Worker loader_{this};
};

/// For work that needs all pages. Throws Failure when indexing was cancelled.
void awaitIndex(const Job& job, const Progress& progress);

} // namespace pcl::ui

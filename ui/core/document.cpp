#include "ui/core/document.h"

#include "engine/analyse/diagnosis/damage.h"
#include "ui/core/words.h"

namespace pcl::ui {

Document::Document(QObject* parent) : QObject(parent) {
    connect(&loader_, &Worker::progressed, this, &Document::notePages);
    connect(&loader_, &Worker::failed, this, &Document::loadFailed);
    connect(&file_, &FileWatch::changed, this, &Document::fileChanged);
}

void Document::open(const std::filesystem::path& path, std::optional<std::size_t> stream,
                    std::optional<Language> language) {
    loadAfresh([=](const Progress& progress) { return openSource(path, {stream, progress, language}); }, false);
}

void Document::open(const std::function<Buffer()>& make, const std::string& name) {
    loadAfresh([make, name](const Progress&) { return sourceFromBytes(make(), name); }, false);
}

void Document::close() {
    loader_.cancel();
    original_.reset();
    file_.watch({}, {});
    changes_.clear();
    version_ = 0;
    adopt(nullptr, false);
}

void Document::reload() {
    if (!job_)
        return;
    loadAfresh(
        [first = original_](const Progress& progress) {
            const auto stream = first->streams.empty() ? std::nullopt : std::optional(first->stream);
            const auto language = first->isLanguageChosen ? std::optional(first->language) : std::nullopt;
            return first->path.empty() ? first : openSource(first->path, {stream, progress, language});
        },
        true);
}

void Document::readAs(std::optional<Language> language) {
    if (job_)
        loadAfresh([first = original_, language](const Progress&) { return inLanguage(*first, language); }, false);
}

void Document::setDevice(const Device& device) {
    if (std::exchange(device_, &device) != &device && job_ && !isOpening())
        loadVersion(version_);
}

void Document::apply(const Edit& edit) {
    loadChanged({edit, [edit](const Source& source) { return edited(source, edit); }});
}

void Document::repair() {
    loadChanged({{.description = "Repair"}, [](const Source& source) {
                     SourcePtr result = repaired(source);
                     if (!result)
                         throw Failure("this job has no damage that can be undone");
                     return result;
                 }});
}

void Document::undo() {
    if (isEdited())
        loadVersion(version_ - 1);
}

void Document::redo() {
    if (version_ < changes_.size())
        loadVersion(version_ + 1);
}

QString Document::undoText() const {
    return isEdited() ? toQt(changes_[version_ - 1].edit.description) : QString();
}

QString Document::redoText() const {
    return version_ < changes_.size() ? toQt(changes_[version_].edit.description) : QString();
}

void Document::markSaved(const SourcePtr& source) {
    if (job_ && source == job_->source())
        savedVersion_ = version_;
    Q_EMIT savedStateChanged();
}

void Document::loadAfresh(SourceMaker make, bool sameWork) {
    load(std::move(make), sameWork, [this](SourcePtr source) {
        original_ = std::move(source);
        file_.watch(original_->path, original_->stamp);
        changes_.clear();
        version_ = savedVersion_ = 0;
    });
}

void Document::loadChanged(const Change& change) {
    load([source = job_->source(), make = change.make](const Progress&) { return make(*source); }, true,
         [this, change](const SourcePtr&) {
             if (savedVersion_ > version_)
                 savedVersion_ = 0;
             changes_.resize(version_++);
             changes_.push_back(change);
             Q_EMIT bytesMoved(change.edit.offset, change.edit.length, change.edit.replacement.size());
         });
}

void Document::loadVersion(std::size_t version) {
    const std::size_t made = version < version_ ? 0 : version_;
    const auto make = [start = made == 0 ? original_ : job_->source(),
                       changes = std::vector(changes_.begin() + made, changes_.begin() + version)](const Progress&) {
        SourcePtr source = start;
        for (const Change& change : changes)
            source = change.make(*source);
        return source;
    };
    load(make, true, [this, version](const SourcePtr&) {
        if (version == version_)
            return;
        const Edit& edit = changes_[std::min(version, version_)].edit;
        if (version > version_)
            Q_EMIT bytesMoved(edit.offset, edit.length, edit.replacement.size());
        else
            Q_EMIT bytesMoved(edit.offset, edit.replacement.size(), edit.length);
        version_ = version;
    });
}

void Document::load(SourceMaker make, bool sameWork, std::function<void(SourcePtr)> record) {
    opening_ = true;
    loader_.start(tr("Reading the job"), [this, make = std::move(make), sameWork, record = std::move(record),
                                          device = device_](const Task& task) {
        const auto job = std::make_shared<Job>(make(task.progress), *device);
        task.post([this, job, sameWork, record] {
            opening_ = false;
            record(job->source());
            adopt(job, sameWork);
            if (&job->device() != device_)
                loadVersion(version_);
        });
        job->index(task.progress, sameWork ? FirstPage::Indexed : FirstPage::Recorded);
    });
}

void Document::loadFailed(const QString& message) {
    // The attempt has stopped the indexing of the job that stays open.
    if (std::exchange(opening_, false) && job_ && !job_->indexed())
        loadVersion(version_);
    Q_EMIT failed(message);
}

void Document::adopt(JobPtr job, bool sameWork) {
    surveyor_.cancel();
    job_ = std::move(job);
    pageCount_ = 0;
    survey_.reset();
    surveyStarted_ = repairable_ = false;
    Q_EMIT jobChanged(sameWork);
}

void Document::notePages() {
    constexpr int quietMilliseconds = 100;
    if (!job_)
        return;
    const int count = job_->pageCount();
    if (isIndexing() && (count == pageCount_ || (pageCount_ > 0 && !sincePagesNoted_.hasExpired(quietMilliseconds))))
        return;
    pageCount_ = count;
    sincePagesNoted_.start();
    Q_EMIT pagesFound();
}

void Document::startSurvey() {
    if (!job_ || std::exchange(surveyStarted_, true))
        return;
    surveyor_.run(
        [job = job_](const Task& task) {
            // One core is left to the window.
            const int threads = std::clamp(static_cast<int>(std::thread::hardware_concurrency()) - 1, 1, 4);
            auto survey = std::make_shared<const Survey>(surveyJob(*job, task.progress, threads));
            return std::pair(survey, repaired(*job->source()) != nullptr);
        },
        [this](auto result) {
            std::tie(survey_, repairable_) = std::move(result);
            Q_EMIT surveyed();
        },
        tr("Checking all pages"));
}

void Document::fileChanged() {
    if (isOpening())
        file_.remindLater();
    else if (reloadsOnChange_ && !isEdited())
        reload();
    else
        Q_EMIT changedOnDisk();
}

void awaitIndex(const Job& job, const Progress& progress) {
    while (job.waitForPage(job.pageCount() + 1))
        reportProgress(progress, 0, 0);
    if (!job.indexed())
        throw Failure("the job was not read to its end; reload it first");
}

} // namespace pcl::ui

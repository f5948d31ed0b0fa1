#pragma once

#include "engine/analyse/comparison/compare.h"

namespace pcl {

/// Compares a job, which must be indexed to the end, with the pictures that its driver was given, page by page. It
/// finds their resolution, their place on the sheet and which way up they are. The result has no settings and no
/// commands. Throws Failure when the file cannot be read as pictures.
Comparison compareWithPicture(const Job& job, const Source& pictures, const Progress& progress = {});

/// A page of the file as a page that can be drawn, on the sheet of the job's page and where the comparison found it.
PagePtr pictureAsPage(const Source& pictures, const PictureFit& fit, const Page& printed);

} // namespace pcl

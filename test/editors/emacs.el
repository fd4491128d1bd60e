;;; The scenario of scenario.ts, through Eglot and its code action menu.  -*- lexical-binding: t -*-

(package-initialize)
(require 'cl-lib)
(require 'eglot)

(defun emend-test-wait-for (what condition)
  (let ((deadline (+ (float-time) 60)))
    (while (not (funcall condition))
      (when (> (float-time) deadline)
        (error "Timed out waiting for %s" what))
      (accept-process-output nil 0.05))))

(defun emend-test-wait-for-diagnostics (count)
  ;; Batch Emacs is never idle, so the timers that would do these two things never fire.
  (eglot--signal-textDocument/didChange)
  (flymake-start)
  (emend-test-wait-for (format "%d diagnostics" count)
                       (lambda () (= (length (flymake-diagnostics)) count))))

(defun emend-test-choose-action (word title)
  (goto-char (point-min))
  (search-forward word)
  (goto-char (match-beginning 0))
  (cl-letf (((symbol-function 'completing-read)
             (lambda (_prompt items &rest _)
               (or (cl-find title (mapcar #'car items) :test #'string-match-p)
                   (error "%s is not among %S" title (mapcar #'car items))))))
    (call-interactively #'eglot-code-actions)))

(define-derived-mode markdown-mode text-mode "Markdown")
(add-to-list 'eglot-server-programs `(markdown-mode "node" ,(getenv "EMEND_CLI") "lsp" "--stdio"))
(setq make-backup-files nil
      ;; As after a key press. With no event, Eglot would open a mouse menu.
      last-nonmenu-event ?x
      eglot-sync-connect 60)

(find-file "note.md")
(markdown-mode)
(apply #'eglot (eglot--guess-contact))
(emend-test-wait-for-diagnostics 2)

(let ((marked (mapcar (lambda (diagnostic)
                        (buffer-substring-no-properties (flymake-diagnostic-beg diagnostic)
                                                        (flymake-diagnostic-end diagnostic)))
                      (flymake-diagnostics))))
  (unless (member "recieve" marked)
    (error "The diagnostics mark %S" marked)))

(emend-test-choose-action "recieve" "receive")
(emend-test-wait-for-diagnostics 1)
(emend-test-choose-action "seperate" "project dictionary")
(emend-test-wait-for-diagnostics 0)
(save-buffer)

(declare-datatype Avl ((empty) (branch (lower Avl) (label Int) (upper Avl))))
(declare-const before Avl)
(declare-const added Int)

(define-fun-rec height ((t Avl)) Int
  (match t ((empty 0) ((branch l k r) (+ 1 (ite (> (height l) (height r)) (height l) (height r)))))))
(define-fun-rec balanced ((t Avl)) Bool
  (match t ((empty true) ((branch l k r) (and (<= (- 1) (- (height l) (height r)) 1) (balanced l) (balanced r))))))
(define-fun-rec between ((t Avl) (a Int) (b Int)) Bool
  (match t ((empty true) ((branch l k r) (and (< a k b) (between l a k) (between r k b))))))
(define-fun rotated ((l Avl) (k Int) (r Avl)) Avl
  (ite (> (height l) (+ (height r) 1)) (branch (lower l) (label l) (branch (upper l) k r))
    (ite (> (height r) (+ (height l) 1)) (branch (branch l k (lower r)) (label r) (upper r))
      (branch l k r))))
(define-fun-rec put ((t Avl) (x Int)) Avl
  (match t (
    (empty (branch empty x empty))
    ((branch l k r) (ite (< x k) (rotated (put l x) k r) (ite (> x k) (rotated l k (put r x)) t))))))

(assert (and (<= 1 added 40) (balanced before) (between before 0 41) (= (height before) 5)))
(assert (not (balanced (put before added))))
(check-sat)

; The values are left without bounds, which Z3 does not need.
(declare-datatype Formula
  ((x) (number (n Int)) (total (t1 Formula) (t2 Formula)) (times (m1 Formula) (m2 Formula)) (less (l1 Formula) (l2 Formula))))
(declare-const f Formula)

(define-fun-rec size ((g Formula)) Int
  (match g ((x 0) ((number k) 1)
    ((total a b) (+ 1 (size a) (size b))) ((times a b) (+ 1 (size a) (size b))) ((less a b) (+ 1 (size a) (size b))))))
(define-fun-rec at ((g Formula) (given Int)) Int
  (match g ((x given) ((number k) k)
    ((total a b) (+ (at a given) (at b given)))
    ((times a b) (* (at a given) (at b given)))
    ((less a b) (- (at a given) (at b given))))))
(define-fun-rec small ((g Formula)) Bool
  (match g ((x true) ((number k) (<= 1 k 3))
    ((total a b) (and (small a) (small b))) ((times a b) (and (small a) (small b))) ((less a b) (and (small a) (small b))))))

(assert (and (<= (size f) 7) (small f)))
(assert (and (= (at f (- 2)) (- 21)) (= (at f 0) (- 3)) (= (at f 1) 0) (= (at f 2) 15) (= (at f 4) 129)))
(check-sat)
